package org.spectraprep.methods.analyze.peaks;

/** The products of columns with each other, where a peak fit spends most of its time. */
final class GramMatrix {
  /** Nine sums and six values fill the registers, and each value loaded serves three sums. */
  private static final int BLOCK = 3;

  private GramMatrix() {}

  /** The number of columns that {@link #of} needs to hold this many. */
  static int padded(int columns) {
    return (columns + BLOCK - 1) / BLOCK * BLOCK;
  }

  /** Only the lower triangle is complete. */
  static double[][] of(double[][] columns) {
    double[][] products = new double[columns.length][columns.length];
    for (int i = 0; i < columns.length; i += BLOCK) {
      diagonalBlock(columns[i], columns[i + 1], columns[i + 2], products, i);
      for (int j = 0; j < i; j += BLOCK) {
        block(columns, products, i, j);
      }
    }
    return products;
  }

  private static void diagonalBlock(
      double[] a, double[] b, double[] c, double[][] products, int i) {
    double aa = 0;
    double ba = 0;
    double bb = 0;
    double ca = 0;
    double cb = 0;
    double cc = 0;
    for (int n = 0; n < a.length; n++) {
      aa += a[n] * a[n];
      ba += b[n] * a[n];
      bb += b[n] * b[n];
      ca += c[n] * a[n];
      cb += c[n] * b[n];
      cc += c[n] * c[n];
    }
    put(products[i], i, aa, ba, ca);
    put(products[i + 1], i, ba, bb, cb);
    put(products[i + 2], i, ca, cb, cc);
  }

  private static void block(double[][] columns, double[][] products, int i, int j) {
    double[] a = columns[i];
    double[] b = columns[i + 1];
    double[] c = columns[i + 2];
    double[] u = columns[j];
    double[] v = columns[j + 1];
    double[] w = columns[j + 2];
    double au = 0;
    double av = 0;
    double aw = 0;
    double bu = 0;
    double bv = 0;
    double bw = 0;
    double cu = 0;
    double cv = 0;
    double cw = 0;
    for (int n = 0; n < a.length; n++) {
      au += a[n] * u[n];
      av += a[n] * v[n];
      aw += a[n] * w[n];
      bu += b[n] * u[n];
      bv += b[n] * v[n];
      bw += b[n] * w[n];
      cu += c[n] * u[n];
      cv += c[n] * v[n];
      cw += c[n] * w[n];
    }
    put(products[i], j, au, av, aw);
    put(products[i + 1], j, bu, bv, bw);
    put(products[i + 2], j, cu, cv, cw);
  }

  private static void put(double[] row, int at, double first, double second, double third) {
    row[at] = first;
    row[at + 1] = second;
    row[at + 2] = third;
  }
}
