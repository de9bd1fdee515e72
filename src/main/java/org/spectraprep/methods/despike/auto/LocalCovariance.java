package org.spectraprep.methods.despike.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/**
 * How the spectra of a set vary beyond their shared shapes and their noise, stretch by stretch:
 * bands that each move on their own, a filter's edge, the laser line, flickering detector pixels.
 */
final class LocalCovariance {
  /** Half a window: a shorter hop means more decompositions, a longer one larger ones. */
  private static final int HOP = 16;

  /** Every window then lies within one block. */
  private static final int LENGTH = ResidualWindow.SIZE + HOP - 1;

  /** With fewer, the covariance of a block is mostly chance. */
  private static final int MIN_SPECTRA = 30;

  /**
   * How far above the largest eigenvalue of pure noise a mode must stand. Blocks are small and
   * many, so that eigenvalue scatters more than for the whole spectrum.
   */
  private static final double NOISE_MARGIN = 1.3;

  /** A mode that owes more than this share to one spectrum may be that one's spike. */
  private static final double LARGEST_SHARE = 0.4;

  /** A third of a block; with many more, the modes could draw any spike. */
  private static final int MAX_MODES = 16;

  /** Four fifths of normal noise lie within this many sd. */
  private static final double FOUR_FIFTHS = 1.2816;

  private final double[] factors;

  /** As {@code [block][mode][channel]}, each scaled to one sd. */
  private final double[][][] modes;

  private LocalCovariance(double[] factors, double[][][] modes) {
    this.factors = factors;
    this.modes = modes;
  }

  static LocalCovariance none(int channels) {
    double[] ones = new double[channels];
    Arrays.fill(ones, 1);
    return new LocalCovariance(ones, new double[channels / HOP + 1][0][]);
  }

  /**
   * @param scales each channel's typical noise sd
   */
  static LocalCovariance of(
      double[][] spectra,
      double[][] residuals,
      NoiseModel noise,
      double[] scales,
      StepContext context) {
    int channels = scales.length;
    LocalCovariance found = none(channels);
    if (spectra.length < MIN_SPECTRA) {
      return found;
    }
    double[][] even = Transpose.of(residuals, channels);
    double[] sizes = new double[spectra.length];
    for (int c = 0; c < channels; c++) {
      context.stopIfCancelled();
      for (int p = 0; p < sizes.length; p++) {
        sizes[p] = Math.abs(Prominence.roughness(residuals[p], c)) / noise.sd(spectra[p][c]);
      }
      double ratio = Robust.quantile(sizes, 0.8) / FOUR_FIFTHS;
      // The quantile scatters by about 1 / sqrt(n), so less than this is chance.
      found.factors[c] = ratio > 1 + 2.5 / Math.sqrt(sizes.length) ? ratio * ratio : 1;
      Rows.scale(1 / scales[c], even[c], even[c], sizes.length);
    }
    for (int from = 0; from <= Math.max(0, channels - ResidualWindow.SIZE); from += HOP) {
      context.stopIfCancelled();
      int to = Math.min(channels, from + LENGTH);
      found.modes[from / HOP] =
          modes(Arrays.copyOfRange(even, from, to), Arrays.copyOfRange(scales, from, to));
    }
    return found;
  }

  /** A channel's variance as a multiple of its noise's; 1 or more. */
  double factor(int channel) {
    return factors[channel];
  }

  /** The ways in which a stretch varies, each scaled to one sd; often none. */
  double[][] modes(int from, int size) {
    return Arrays.stream(modes[from / HOP])
        .map(mode -> Arrays.copyOfRange(mode, from % HOP, from % HOP + size))
        .toArray(double[][]::new);
  }

  private static double[][] modes(double[][] rows, double[] scales) {
    int count = rows[0].length;
    double[][] covariance = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = Vectors.dot(rows[i], rows[j]) / count;
        covariance[j][i] = covariance[i][j];
      }
    }
    Eigenpairs pairs = Eigenpairs.of(covariance);
    double edge = NOISE_MARGIN * Math.pow(1 + Math.sqrt((double) rows.length / count), 2);
    List<double[]> modes = new ArrayList<>();
    for (int k = 0; k < Math.min(MAX_MODES, rows.length) && pairs.values()[k] > edge; k++) {
      double[] mode = pairs.vectors()[k];
      double largest =
          Arrays.stream(Rows.columnDots(rows, mode, count))
              .map(score -> score * score)
              .max()
              .orElseThrow();
      if (largest < LARGEST_SHARE * count * pairs.values()[k]) {
        Rows.multiply(mode, scales, mode, mode.length);
        Rows.scale(Math.sqrt(pairs.values()[k] - 1), mode, mode, mode.length);
        modes.add(mode);
      }
    }
    return modes.toArray(double[][]::new);
  }
}
