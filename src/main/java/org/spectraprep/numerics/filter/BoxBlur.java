package org.spectraprep.numerics.filter;

import org.spectraprep.numerics.simd.Mirror;

/** Nearly Gaussian smoothing by three running means, whose cost does not grow with the width. */
public final class BoxBlur {
  private static final int PASSES = 3;

  private BoxBlur() {}

  /** The ends are mirrored. The standard deviation is in channels. */
  public static double[] apply(double[] values, double sigma) {
    // A box of whole channels and two part ones has any variance (Gwosdek et al. 2011).
    double variance = sigma * sigma / PASSES;
    int radius = (int) ((Math.sqrt(12 * variance + 1) - 1) / 2);
    double part =
        (2 * radius + 1)
            * (variance - radius * (radius + 1.0) / 3)
            / (2 * ((radius + 1.0) * (radius + 1) - variance));
    double[] smooth = values;
    for (int pass = 0; pass < PASSES; pass++) {
      smooth = runningMean(smooth, radius, part);
    }
    return smooth;
  }

  private static double[] runningMean(double[] values, int radius, double part) {
    int n = values.length;
    double sum = 0;
    for (int c = -radius; c <= radius; c++) {
      sum += values[Mirror.index(c, n)];
    }
    double[] means = new double[n];
    for (int c = 0; c < n; c++) {
      double next = values[Mirror.index(c + radius + 1, n)];
      double before = values[Mirror.index(c - radius - 1, n)];
      means[c] = (sum + part * (before + next)) / (2 * radius + 1 + 2 * part);
      sum += next - values[Mirror.index(c - radius, n)];
    }
    return means;
  }
}
