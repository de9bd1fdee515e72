package org.spectraprep.numerics;

/** Per column, the statistics of the values below zero: the noise under a fitted baseline. */
public final class NegativeMoments {
  private final double[] counts;
  private final double[] sums;
  private final double[] squares;

  public NegativeMoments(int width) {
    counts = new double[width];
    sums = new double[width];
    squares = new double[width];
  }

  public void add(double[] row, int n) {
    accumulate(row, counts, sums, squares, n);
  }

  private static void accumulate(
      double[] row, double[] counts, double[] sums, double[] squares, int n) {
    for (int p = 0; p < n; p++) {
      double negative = 0.5 * (row[p] - Math.abs(row[p]));
      sums[p] += negative;
      squares[p] += negative * negative;
      // Exactly 1 or 0, without a branch.
      counts[p] += negative / (negative - 1e-200);
    }
  }

  public double count(int column) {
    return counts[column];
  }

  public double sum(int column) {
    return sums[column];
  }

  public double mean(int column) {
    return sums[column] / Math.max(1, counts[column]);
  }

  /** The sample standard deviation, kept above zero so that it can divide. */
  public double deviation(int column) {
    double spread = squares[column] - sums[column] * mean(column);
    return Math.sqrt(Math.max(1e-200, spread / Math.max(1, counts[column] - 1)));
  }
}
