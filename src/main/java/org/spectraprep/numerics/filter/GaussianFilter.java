package org.spectraprep.numerics.filter;

import java.util.Arrays;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.simd.Rows;

/** Gaussian smoothing by channel index, cut off at four standard deviations. */
public final class GaussianFilter {
  private final double[] kernel;
  private final int radius;
  private final boolean mirrored;

  /** Near the ends it fits a line under the same weights, so that a slope is not bent. */
  public GaussianFilter(double sigma) {
    this(sigma, false);
  }

  private GaussianFilter(double sigma, boolean mirrored) {
    this.mirrored = mirrored;
    radius = (int) (4 * sigma + 0.5);
    kernel = new double[2 * radius + 1];
    Arrays.setAll(
        kernel, k -> k == radius ? 1 : Math.exp(-0.5 * Math.pow((k - radius) / sigma, 2)));
    Rows.scale(1 / Arrays.stream(kernel).sum(), kernel, kernel, kernel.length);
  }

  /** Mirrors the ends instead. No weight is then negative, which suits variances and weights. */
  public static GaussianFilter mirrored(double sigma) {
    return new GaussianFilter(sigma, true);
  }

  /** The weights away from the ends. */
  public double[] kernel() {
    return kernel.clone();
  }

  /** Smooths every column of a tile. */
  public double[][] apply(double[][] rows) {
    return over(rows.length).apply(rows);
  }

  public double[] apply(double[] values) {
    return over(values.length).apply(values);
  }

  /** The filter for spectra of this length. */
  public LinearFilter over(int channels) {
    return new LinearFilter(
        channels,
        channel -> {
          int start = Math.max(0, channel - radius);
          int length = Math.min(channels, channel + radius + 1) - start;
          if (length == kernel.length) {
            return new LinearFilter.Taps(start, kernel);
          }
          return new LinearFilter.Taps(
              start,
              mirrored
                  ? folded(channel, channels, start, length)
                  : localLine(start - channel, length));
        });
  }

  private double[] folded(int channel, int channels, int start, int length) {
    double[] weights = new double[length];
    for (int k = 0; k < kernel.length; k++) {
      weights[Mirror.index(channel - radius + k, channels) - start] += kernel[k];
    }
    return weights;
  }

  private double[] localLine(int firstOffset, int length) {
    double[] weights =
        Arrays.copyOfRange(kernel, radius + firstOffset, radius + firstOffset + length);
    double total = 0;
    double moment = 0;
    double spread = 0;
    for (int k = 0; k < length; k++) {
      double offset = firstOffset + k;
      total += weights[k];
      moment += weights[k] * offset;
      spread += weights[k] * offset * offset;
    }
    double determinant = total * spread - moment * moment;
    for (int k = 0; k < length; k++) {
      weights[k] *=
          determinant > 0 ? (spread - moment * (firstOffset + k)) / determinant : 1 / total;
    }
    return weights;
  }
}
