package org.spectraprep.spectra;

/** Turns the rows of a matrix into columns. */
public final class Transpose {
  /** A strip of this many rows is read and written in whole cache lines. */
  private static final int STRIP = 8;

  private Transpose() {}

  /** The transpose of a matrix with {@code width} columns. */
  public static double[][] of(double[][] rows, int width) {
    double[][] columns = WorkRows.borrow(width, rows.length);
    int first = 0;
    for (; first + STRIP <= rows.length; first += STRIP) {
      copyStrip(rows, first, columns);
    }
    for (int r = first; r < rows.length; r++) {
      for (int p = 0; p < columns.length; p++) {
        columns[p][r] = rows[r][p];
      }
    }
    return columns;
  }

  private static void copyStrip(double[][] rows, int first, double[][] columns) {
    double[] a = rows[first];
    double[] b = rows[first + 1];
    double[] c = rows[first + 2];
    double[] d = rows[first + 3];
    double[] e = rows[first + 4];
    double[] f = rows[first + 5];
    double[] g = rows[first + 6];
    double[] h = rows[first + 7];
    for (int p = 0; p < columns.length; p++) {
      double[] column = columns[p];
      column[first] = a[p];
      column[first + 1] = b[p];
      column[first + 2] = c[p];
      column[first + 3] = d[p];
      column[first + 4] = e[p];
      column[first + 5] = f[p];
      column[first + 6] = g[p];
      column[first + 7] = h[p];
    }
  }
}
