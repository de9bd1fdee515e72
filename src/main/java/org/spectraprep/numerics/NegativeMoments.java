package org.spectraprep.numerics;

/** Per column, the statistics of the values below zero: the noise under a fitted baseline. */
public final class NegativeMoments {
  private final double[] counts;
  private final double[] sums;
  private final double[] squares;
  private final double[] flags;

  public NegativeMoments(int width) {
    counts = new double[width];
    sums = new double[width];
    squares = new double[width];
    flags = new double[width];
  }

  public void add(double[] row, int n) {
    Rows.isNegative(row, flags, n);
    Rows.add(flags, counts, n);
    for (int p = 0; p < n; p++) {
      double negative = row[p] * flags[p];
      sums[p] += negative;
      squares[p] += negative * negative;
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
