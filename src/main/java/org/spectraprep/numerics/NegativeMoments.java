package org.spectraprep.numerics;

/**
 * Per lane of a braid, the statistics of the values below zero: the noise under a fitted baseline.
 */
public final class NegativeMoments {
  private final double[] runningCounts = Braid.blankSegment();
  private final double[] runningSums = Braid.blankSegment();
  private final double[] runningSquares = Braid.blankSegment();
  private double[] counts = new double[Braid.LANES];

  // These are of twice the values.
  private double[] sums = new double[Braid.LANES];
  private double[] squares = new double[Braid.LANES];

  /** Replaces the statistics with those of these values. */
  public void measure(Braid values) {
    for (int s = 0; s < values.segments(); s++) {
      accumulate(values.segment(s), runningCounts, runningSums, runningSquares, values.length(s));
    }
    counts = Braid.drain(runningCounts);
    sums = Braid.drain(runningSums);
    squares = Braid.drain(runningSquares);
  }

  private static void accumulate(
      double[] x, double[] counts, double[] sums, double[] squares, int n) {
    for (int p = 0; p < n; p++) {
      double twice = x[p] - Math.abs(x[p]);
      sums[p] += twice;
      squares[p] += twice * twice;
      // Exactly 1 or 0, without a branch.
      counts[p] += twice / (twice - 1e-200);
    }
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
