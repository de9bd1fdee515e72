package org.spectraprep.methods.analyze.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.NoiseModel;

/**
 * Finds the bands of a spectrum as maxima over position and scale of a difference of Gaussians
 * (Lindeberg's blobs). That sees a shoulder, and a band on a steep background.
 */
final class BandFinder {
  /** The wider Gaussian is the narrower one of two scales on. */
  private static final double SCALE_STEP = 1.26;

  private static final double FINEST = 0.6;
  private static final double COARSEST = 150;

  /** In sd of the response. Thousands of places and scales are tried. */
  private static final double SIGNIFICANT = 6;

  /** The response to white noise of sd 1, times the root of the scale. */
  private static final double NOISE_GAIN = 0.19;

  /** A Gaussian or Lorentzian responds most at a scale of about half its width. */
  private static final double WIDTH_PER_SCALE = 2;

  /** A blob with a narrower one of this share of its strength inside it is a group of bands. */
  private static final double MEMBER = 0.3;

  /** Weaker bands than this share of the strongest are ripple. */
  private static final double NEGLIGIBLE = 0.01;

  /** The strength is in proportion to the height. */
  record Blob(double position, double width, double strength) {}

  private BandFinder() {}

  /** In ascending order. */
  static List<Blob> find(double[] x, double[] y) {
    if (y.length <= NoiseEstimates.SPACED_SPAN + 1) {
      return List.of();
    }
    double[] scales =
        DoubleStream.iterate(
                FINEST, s -> s < Math.min(COARSEST, y.length / 2.0), s -> s * SCALE_STEP)
            .toArray();
    double[][] smooth =
        Arrays.stream(scales).mapToObj(s -> smoothed(y, s)).toArray(double[][]::new);
    double[][] responses = new double[scales.length - 2][y.length];
    for (int s = 0; s < responses.length; s++) {
      Rows.subtract(smooth[s], smooth[s + 2], responses[s], y.length);
    }
    NoiseModel noise = NoiseEstimates.modelFromSpacedDifferences(y);
    List<Blob> blobs = new ArrayList<>();
    // What responds most at the finest scale is a spike, and at the coarsest a background.
    for (int s = 1; s < responses.length - 1; s++) {
      for (int c = 1; c < y.length - 1; c++) {
        double least = SIGNIFICANT * NOISE_GAIN / Math.sqrt(scales[s]) * noise.sd(smooth[s][c]);
        if (responses[s][c] > least && isMaximum(responses, s, c)) {
          double spacing = Math.min(x[c + 1] - x[c], x[c] - x[c - 1]);
          blobs.add(new Blob(x[c], WIDTH_PER_SCALE * scales[s] * spacing, responses[s][c]));
        }
      }
    }
    double strongest = blobs.stream().mapToDouble(Blob::strength).max().orElse(0);
    return blobs.stream()
        .filter(blob -> blob.width() > 0 && blob.strength() > NEGLIGIBLE * strongest)
        .filter(blob -> blobs.stream().noneMatch(other -> isMember(other, blob)))
        .sorted(Comparator.comparingDouble(Blob::position))
        .toList();
  }

  private static boolean isMember(Blob inner, Blob outer) {
    return inner.width() < outer.width()
        && Math.abs(inner.position() - outer.position()) < outer.width() / 2
        && inner.strength() > MEMBER * outer.strength();
  }

  /** Of two equal channels, the first counts. */
  private static boolean isMaximum(double[][] responses, int scale, int channel) {
    double value = responses[scale][channel];
    for (int s = scale - 1; s <= scale + 1; s++) {
      for (int c = channel - 1; c <= channel + 1; c++) {
        if (responses[s][c] > value) {
          return false;
        }
      }
    }
    return responses[scale][channel - 1] < value;
  }

  /** A Gaussian-weighted line at each channel, which near the ends follows a slope too. */
  private static double[] smoothed(double[] y, double scale) {
    int reach = (int) Math.ceil(4 * scale);
    double[] kernel =
        IntStream.rangeClosed(0, reach)
            .mapToDouble(d -> Math.exp(-0.5 * d * d / (scale * scale)))
            .toArray();
    double[] smooth = new double[y.length];
    for (int c = 0; c < y.length; c++) {
      double weights = 0;
      double first = 0;
      double second = 0;
      double sum = 0;
      double moment = 0;
      for (int d = -Math.min(reach, c); d <= Math.min(reach, y.length - 1 - c); d++) {
        double weight = kernel[Math.abs(d)];
        weights += weight;
        first += weight * d;
        second += weight * d * d;
        sum += weight * y[c + d];
        moment += weight * d * y[c + d];
      }
      smooth[c] = (second * sum - first * moment) / (second * weights - first * first);
    }
    return smooth;
  }
}
