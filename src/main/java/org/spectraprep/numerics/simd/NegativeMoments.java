package org.spectraprep.numerics.simd;

import java.util.Arrays;

/**
 * Per lane of a braid, the statistics of the values below zero: the noise under a fitted baseline.
 * The same sweep finds the largest value of either sign.
 */
public final class NegativeMoments {
  private final double[] runningCounts = Braid.blankSegment();
  private final double[] runningSums = Braid.blankSegment();
  private final double[] runningSquares = Braid.blankSegment();
  private final double[] runningLargest = Braid.blankSegment();
  private final double[] counts = new double[Braid.LANES];

  // These are of twice the values.
  private final double[] sums = new double[Braid.LANES];
  private final double[] squares = new double[Braid.LANES];

  /** Replaces the statistics with those of these values. */
  public void measure(Braid values) {
    Arrays.fill(runningLargest, 0);
    for (int s = 0; s < values.segments(); s++) {
      accumulate(
          values.segment(s),
          runningCounts,
          runningSums,
          runningSquares,
          runningLargest,
          values.length(s));
    }
    for (int p = Braid.VALUES - Braid.LANES - 1; p >= 0; p--) {
      runningLargest[p] = Math.max(runningLargest[p], runningLargest[p + Braid.LANES]);
    }
    Braid.drain(runningCounts, counts);
    Braid.drain(runningSums, sums);
    Braid.drain(runningSquares, squares);
  }

  private static void accumulate(
      double[] x, double[] counts, double[] sums, double[] squares, double[] largest, int n) {
    for (int p = 0; p < n; p++) {
      double size = Math.abs(x[p]);
      double twice = x[p] - size;
      sums[p] += twice;
      squares[p] += twice * twice;
      // Exactly 1 or 0, without a branch.
      counts[p] += twice / (twice - 1e-200);
      largest[p] = Math.max(largest[p], size);
    }
  }

  public double largestMagnitude(int lane) {
    return runningLargest[lane];
  }

  public double count(int lane) {
    return counts[lane];
  }

  public double sum(int lane) {
    return sums[lane] / 2;
  }

  public double mean(int lane) {
    return sum(lane) / Math.max(1, counts[lane]);
  }

  /** The sample standard deviation, kept above zero so that it can divide. */
  public double deviation(int lane) {
    double spread = squares[lane] / 4 - sum(lane) * mean(lane);
    return Math.sqrt(Math.max(1e-200, spread / Math.max(1, counts[lane] - 1)));
  }
}
