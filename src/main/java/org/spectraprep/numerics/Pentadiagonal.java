package org.spectraprep.numerics;

/**
 * Solves a different five-band system, symmetric or not, in every column of a tile. It does not
 * pivot, which suits smoothing penalties. An instance holds work arrays and serves one thread.
 */
public final class Pentadiagonal {
  private final double[][] firstUpper;
  private final double[][] secondUpper;
  private final double[][] bands;
  private final double[] zeros;

  /** The systems, one row at a time. */
  @FunctionalInterface
  public interface Equations {
    /** Sets {@code bands[k]} to the factor of unknown {@code row + k - 2}, and the right side. */
    void write(int row, double[][] bands, double[] right);
  }

  public Pentadiagonal(int size, int width) {
    firstUpper = new double[size][width];
    secondUpper = new double[size][width];
    bands = new double[5][width];
    zeros = new double[width];
  }

  /** Solves the first {@code n} columns into {@code z}, overwriting its rows in ascending order. */
  public void solve(Equations equations, double[][] z, int n) {
    for (int i = 0; i < z.length; i++) {
      equations.write(i, bands, z[i]);
      for (int k = Math.max(0, 2 - i); k < 2; k++) {
        int above = i + k - 2;
        subtractProduct(bands[k], firstUpper[above], bands[k + 1], n);
        subtractProduct(bands[k], secondUpper[above], bands[k + 2], n);
        subtractProduct(bands[k], z[above], z[i], n);
      }
      invert(bands[2], n);
      Rows.multiply(bands[2], bands[3], firstUpper[i], n);
      Rows.multiply(bands[2], bands[4], secondUpper[i], n);
      Rows.multiply(bands[2], z[i], z[i], n);
    }
    for (int i = z.length - 2; i >= 0; i--) {
      subtractProduct(firstUpper[i], z[i + 1], z[i], n);
      subtractProduct(secondUpper[i], i + 2 < z.length ? z[i + 2] : zeros, z[i], n);
    }
  }

  /**
   * Entry {@code row + k - 2} of a row of the symmetric matrix that {@link Penalty#bands} gives.
   */
  public static double entry(double[][] lowerBands, int row, int k) {
    int lower = Math.max(row, row + k - 2);
    return lower < lowerBands[0].length ? lowerBands[Math.abs(k - 2)][lower] : 0;
  }

  private static void subtractProduct(double[] a, double[] b, double[] from, int n) {
    for (int p = 0; p < n; p++) {
      from[p] -= a[p] * b[p];
    }
  }

  private static void invert(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      x[p] = 1 / x[p];
    }
  }
}
