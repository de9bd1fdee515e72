package org.spectraprep.methods.clean.denoise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.WaveletFilters;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.WorkRows;

/**
 * Denoises one spectrum in the undecimated wavelet transform. A coefficient is kept as far as the
 * energy around it stands above the noise, so each band gets the smoothing that suits its width
 * (after Cai and Silverman 2001).
 */
final class NeighShrink {

  /** Local energies, in noise variances, below which nothing is kept. */
  private static final double SPECTRUM_THRESHOLD = 3.2;

  private static final double RESIDUAL_THRESHOLD = 4;

  private static final double[] LOW = WaveletFilters.scaling("sym4");

  private static final double[] HIGH =
      IntStream.range(0, LOW.length)
          .mapToDouble(k -> (k % 2 == 0 ? -1 : 1) * LOW[LOW.length - 1 - k])
          .toArray();

  /** Beyond 64 channels, smoothing gains next to nothing. */
  private static final int MAX_LEVELS = 6;

  /** The coefficients to each side that count towards the local energy. */
  private static final int REACH = 3;

  private final double[] variances;
  private final NoiseCorrelation correlation;
  private final double threshold;
  private final int levels;
  private final double[][] work;
  private final double[] shifted;
  private final double[] squares;
  private final double[] energy;

  private NeighShrink(double[] variances, NoiseCorrelation correlation, double threshold) {
    this.variances = mirrored(variances);
    this.correlation = correlation;
    this.threshold = threshold;
    levels =
        Math.min(MAX_LEVELS, 31 - Integer.numberOfLeadingZeros(Math.max(2, variances.length / 8)));
    work = WorkRows.zeros(2 * levels + 3, this.variances.length);
    shifted = work[2 * levels];
    squares = work[2 * levels + 1];
    energy = work[2 * levels + 2];
  }

  /** For a spectrum, which has structure nearly everywhere. */
  static double[] ofSpectrum(double[] values, double[] variances, NoiseCorrelation correlation) {
    return denoise(values, variances, correlation, SPECTRUM_THRESHOLD);
  }

  /** For what a fit left over, which is noise nearly everywhere. */
  static double[] ofResidual(double[] values, double[] variances, NoiseCorrelation correlation) {
    return denoise(values, variances, correlation, RESIDUAL_THRESHOLD);
  }

  private static double[] denoise(
      double[] values, double[] variances, NoiseCorrelation correlation, double threshold) {
    double[] both = mirrored(values);
    WorkRows.briefly(() -> new NeighShrink(variances, correlation, threshold).shrinkFrom(0, both));
    return Arrays.copyOf(both, values.length);
  }

  private void shrinkFrom(int level, double[] values) {
    if (level == levels) {
      shrink(values, level, 0);
      return;
    }
    int n = values.length;
    double[] coarse = work[2 * level];
    double[] detail = work[2 * level + 1];
    for (int k = 0; k < LOW.length; k++) {
      Rows.addScaled(LOW[k], shift(values, (k - 3) << level), coarse, n);
      Rows.addScaled(HIGH[k], shifted, detail, n);
    }
    shrink(detail, level, 0.375 / (1 << level));
    shrinkFrom(level + 1, coarse);
    Arrays.fill(values, 0);
    for (int k = 0; k < LOW.length; k++) {
      Rows.addScaled(LOW[k] / 2, shift(coarse, (3 - k) << level), values, n);
      Rows.addScaled(HIGH[k] / 2, shift(detail, (3 - k) << level), values, n);
    }
  }

  private void shrink(double[] coefficients, int level, double frequency) {
    int n = coefficients.length;
    Rows.multiply(coefficients, coefficients, squares, n);
    Arrays.fill(energy, 0);
    for (int k = -REACH; k <= REACH; k++) {
      Rows.addScaled(
          (REACH + 1.0 - Math.abs(k)) / ((REACH + 1) * (REACH + 1)),
          shift(squares, k << level),
          energy,
          n);
    }
    double limit = threshold * correlation.power(frequency);
    for (int c = 0; c < n; c++) {
      double noise = limit * variances[c];
      double share = noise / Math.max(noise, energy[c]);
      coefficients[c] *= 1 - share * share;
    }
  }

  /** The values that lie this many channels ahead, in a work array. */
  private double[] shift(double[] values, int ahead) {
    int start = Math.floorMod(ahead, values.length);
    System.arraycopy(values, start, shifted, 0, values.length - start);
    System.arraycopy(values, 0, shifted, values.length - start, start);
    return shifted;
  }

  /** There and back, which repeats without a jump. */
  private static double[] mirrored(double[] values) {
    double[] both = Arrays.copyOf(values, 2 * values.length);
    for (int c = 0; c < values.length; c++) {
      both[both.length - 1 - c] = values[c];
    }
    return both;
  }
}
