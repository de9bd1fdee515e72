package org.spectraprep.numerics.linalg;

import org.spectraprep.numerics.simd.Rows;

/**
 * The LDL' factors of a symmetric positive definite band matrix. Factoring takes time in proportion
 * to the size and the square of the bandwidth. An instance is immutable.
 */
public final class BandedCholesky {
  private final int size;
  private final int bandwidth;

  /** The rows of L one after another, each from its leftmost band, with 1/D on the diagonal. */
  private final double[] factors;

  private final boolean positiveDefinite;

  /**
   * Factors a matrix given as {@code bands[k][i]}, the entry k places left of the diagonal in row
   * i, like {@link Penalty#bands}. The bands are left unchanged.
   */
  public BandedCholesky(double[][] bands) {
    size = bands[0].length;
    bandwidth = bands.length - 1;
    factors = new double[size * bands.length];
    double[] unscaled = new double[size];
    boolean positive = true;
    for (int i = 0; i < size; i++) {
      int first = first(i);
      double pivot = bands[0][i];
      for (int j = first; j < i; j++) {
        double entry = bands[i - j][i];
        int above = at(j, 0);
        for (int k = first; k < j; k++) {
          entry -= unscaled[k] * factors[above + k];
        }
        unscaled[j] = entry;
        factors[at(i, j)] = entry * factors[at(j, j)];
        pivot -= entry * factors[at(i, j)];
      }
      positive &= pivot > 0;
      factors[at(i, i)] = 1 / pivot;
    }
    positiveDefinite = positive;
  }

  /**
   * False if the matrix, or rounding, gave a pivot that is not positive: solutions are then void.
   */
  public boolean isPositiveDefinite() {
    return positiveDefinite;
  }

  /** The solution for one right-hand side, in a new array. */
  public double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < size; i++) {
      double value = x[i];
      int row = at(i, 0);
      for (int j = first(i); j < i; j++) {
        value -= factors[row + j] * x[j];
      }
      x[i] = value;
    }
    for (int i = size - 1; i >= 0; i--) {
      double value = x[i] * factors[at(i, i)];
      for (int j = last(i); j > i; j--) {
        value -= factors[at(j, i)] * x[j];
      }
      x[i] = value;
    }
    return x;
  }

  /** Replaces the first {@code n} columns, each a right-hand side, by their solutions. */
  public void solveColumns(double[][] rows, int n) {
    for (int i = 0; i < size; i++) {
      for (int j = first(i); j < i; j++) {
        Rows.addScaled(-factors[at(i, j)], rows[j], rows[i], n);
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      Rows.scale(factors[at(i, i)], rows[i], rows[i], n);
      for (int j = last(i); j > i; j--) {
        Rows.addScaled(-factors[at(j, i)], rows[j], rows[i], n);
      }
    }
  }

  /** The diagonal of the inverse, by Takahashi's recurrence, which never leaves the band. */
  public double[] inverseDiagonal() {
    double[] inverse = new double[factors.length];
    double[] column = new double[size];
    double[] product = new double[size];
    double[] diagonal = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      int last = last(i);
      for (int j = i + 1; j <= last; j++) {
        column[j] = factors[at(j, i)];
        int row = at(j, 0);
        double sum = inverse[row + j] * column[j];
        for (int k = i + 1; k < j; k++) {
          sum += inverse[row + k] * column[k];
          product[k] += inverse[row + k] * column[j];
        }
        product[j] = sum;
      }
      diagonal[i] = factors[at(i, i)];
      for (int j = i + 1; j <= last; j++) {
        inverse[at(j, i)] = -product[j];
        diagonal[i] += product[j] * column[j];
      }
      inverse[at(i, i)] = diagonal[i];
    }
    return diagonal;
  }

  private int at(int row, int column) {
    return (row + 1) * bandwidth + column;
  }

  private int first(int row) {
    return Math.max(0, row - bandwidth);
  }

  private int last(int column) {
    return Math.min(size - 1, column + bandwidth);
  }
}
