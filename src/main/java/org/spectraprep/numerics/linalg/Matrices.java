package org.spectraprep.numerics.linalg;

import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.WorkRows;

/** Matrix products whose inner loops run along rows, four terms at a time to spare the memory. */
public final class Matrices {
  private Matrices() {}

  /** {@code sum += factors[0] * rows[0] + factors[1] * rows[1] + ...} */
  public static void addCombination(double[] factors, double[][] rows, double[] sum) {
    addCombination(factors, rows, 0, factors.length, sum);
  }

  /** The same for the rows from {@code first} on, whose factors count from 0. */
  public static void addCombination(double[] factors, double[][] rows, int first, double[] sum) {
    addShifted(factors, rows, first, 0, factors.length, sum);
  }

  /** The same for the rows from {@code from} up to {@code to}. */
  public static void addCombination(
      double[] factors, double[][] rows, int from, int to, double[] sum) {
    addShifted(factors, rows, 0, from, to, sum);
  }

  /** Factor k goes with row {@code k + shift}. */
  private static void addShifted(
      double[] factors, double[][] rows, int shift, int from, int to, double[] sum) {
    int k = from;
    for (; k + 3 < to; k += 4) {
      int r = k + shift;
      addFour(factors, k, rows[r], rows[r + 1], rows[r + 2], rows[r + 3], sum);
    }
    for (; k < to; k++) {
      Rows.addScaled(factors[k], rows[k + shift], sum, sum.length);
    }
  }

  /** The product {@code a b}, where b has {@code width} columns. */
  public static double[][] times(double[][] a, double[][] b, int width) {
    double[][] product = WorkRows.zeros(a.length, width);
    int k = 0;
    // Four rows of b stay in the cache while they serve every row of the product.
    for (; k + 3 < b.length; k += 4) {
      for (int i = 0; i < a.length; i++) {
        addFour(a[i], k, b[k], b[k + 1], b[k + 2], b[k + 3], product[i]);
      }
    }
    for (; k < b.length; k++) {
      for (int i = 0; i < a.length; i++) {
        Rows.addScaled(a[i][k], b[k], product[i], width);
      }
    }
    return product;
  }

  private static void addFour(
      double[] factors, int k, double[] a, double[] b, double[] c, double[] d, double[] sum) {
    double fa = factors[k];
    double fb = factors[k + 1];
    double fc = factors[k + 2];
    double fd = factors[k + 3];
    for (int p = 0; p < sum.length; p++) {
      sum[p] += fa * a[p] + fb * b[p] + fc * c[p] + fd * d[p];
    }
  }
}
