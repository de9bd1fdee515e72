package org.spectraprep.numerics.simd;

/**
 * Arithmetic along the rows of a tile, on the first {@code n} columns.
 *
 * <p>HotSpot turns a loop into vector instructions only if it is short, counted, free of branches
 * and uses one index for all its arrays. Hence one small loop per method, here and in other
 * kernels.
 */
public final class Rows {
  private Rows() {}

  /** {@code sum += a} */
  public static void add(double[] a, double[] sum, int n) {
    for (int p = 0; p < n; p++) {
      sum[p] += a[p];
    }
  }

  /** {@code sum += factor * a} */
  public static void addScaled(double factor, double[] a, double[] sum, int n) {
    for (int p = 0; p < n; p++) {
      sum[p] += factor * a[p];
    }
  }

  /** {@code sum += a * b} */
  public static void addProduct(double[] a, double[] b, double[] sum, int n) {
    for (int p = 0; p < n; p++) {
      sum[p] += a[p] * b[p];
    }
  }

  /** {@code sum += |a|} */
  public static void addAbsolute(double[] a, double[] sum, int n) {
    for (int p = 0; p < n; p++) {
      sum[p] += Math.abs(a[p]);
    }
  }

  /** {@code largest = max(largest, |a|)} */
  public static void keepLargestAbsolute(double[] a, double[] largest, int n) {
    for (int p = 0; p < n; p++) {
      largest[p] = Math.max(largest[p], Math.abs(a[p]));
    }
  }

  /** {@code out = a - b} */
  public static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = a[p] - b[p];
    }
  }

  /** {@code out = a * b} */
  public static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = a[p] * b[p];
    }
  }

  /** {@code out = factor * a} */
  public static void scale(double factor, double[] a, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = factor * a[p];
    }
  }

  /** {@code out = (a - offset) * factor} */
  public static void standardize(
      double[] a, double[] offset, double[] factor, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = (a[p] - offset[p]) * factor[p];
    }
  }

  /** {@code out = 1} where {@code a < 0}, else 0, without a branch. */
  public static void isNegative(double[] a, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = Math.min(1, (Math.abs(a[p]) - a[p]) * 1e200);
    }
  }

  /** {@code out = below} where {@code a < 0}, else {@code above}, without a branch. */
  public static void chooseBySign(double[] a, double below, double above, double[] out, int n) {
    double extra = below - above;
    for (int p = 0; p < n; p++) {
      double twice = a[p] - Math.abs(a[p]);
      out[p] = above + extra * (twice / (twice - 1e-200));
    }
  }

  /** {@code sum += (next - previous)^2 - tolerated * previous^2} */
  public static void addExcessChange(
      double tolerated, double[] previous, double[] next, double[] sum, int n) {
    for (int p = 0; p < n; p++) {
      double old = previous[p];
      double step = next[p] - old;
      sum[p] += step * step - tolerated * (old * old);
    }
  }

  /** The mean of each column. */
  public static double[] columnMeans(double[][] rows, int n) {
    double[] means = new double[n];
    for (double[] row : rows) {
      add(row, means, n);
    }
    for (int p = 0; p < n; p++) {
      means[p] /= rows.length;
    }
    return means;
  }

  /** The dot product of each column with one spectrum. */
  public static double[] columnDots(double[][] rows, double[] spectrum, int n) {
    double[] dots = new double[n];
    for (int c = 0; c < rows.length; c++) {
      addScaled(spectrum[c], rows[c], dots, n);
    }
    return dots;
  }
}
