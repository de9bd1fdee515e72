package org.spectraprep.numerics.filter;

import org.spectraprep.spectra.WorkRows;

/**
 * Grey-scale morphology with a flat window of {@code 2 radius + 1} channels, cut short at the ends.
 *
 * <p>Each method takes the rows of a tile and returns new ones. The cost is three comparisons a
 * point at any radius (van Herk's running extremes), each a vector loop across the columns.
 */
public final class Morphology {
  private Morphology() {}

  /** The least value in each window. */
  public static double[][] erode(double[][] rows, int radius) {
    return extremes(rows, radius, Morphology::least);
  }

  /** The greatest value in each window. */
  public static double[][] dilate(double[][] rows, int radius) {
    return extremes(rows, radius, Morphology::greatest);
  }

  /** Cuts off peaks narrower than the window. */
  public static double[][] open(double[][] rows, int radius) {
    return dilate(erode(rows, radius), radius);
  }

  /** Fills valleys narrower than the window. */
  public static double[][] close(double[][] rows, int radius) {
    return erode(dilate(rows, radius), radius);
  }

  /** {@code out = min(a, b)} */
  public static void least(double[] a, double[] b, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = Math.min(a[p], b[p]);
    }
  }

  /** {@code out = max(a, b)} */
  public static void greatest(double[] a, double[] b, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = Math.max(a[p], b[p]);
    }
  }

  @FunctionalInterface
  private interface Extreme {
    void of(double[] a, double[] b, double[] out, int n);
  }

  /** Every window is the tail of one block of a window's length and the head of the next. */
  private static double[][] extremes(double[][] rows, int radius, Extreme extreme) {
    int size = rows.length;
    int width = rows[0].length;
    double[][] out = WorkRows.borrow(size, width);
    int reach = Math.min(radius, size - 1);
    int window = 2 * reach + 1;
    double[] running = new double[width];
    for (int start = 0; start < size; start += window) {
      double[] tail = clamped(rows, start + reach);
      for (int c = start + window - 1; c >= start; c--) {
        double[] target = c < size ? out[c] : running;
        extreme.of(clamped(rows, c - reach), tail, target, width);
        tail = target;
      }
      double[] head = clamped(rows, start + reach);
      for (int c = start + 1; c < Math.min(start + window, size); c++) {
        extreme.of(clamped(rows, c + reach), head, running, width);
        head = running;
        extreme.of(out[c], head, out[c], width);
      }
    }
    return out;
  }

  private static double[] clamped(double[][] rows, int channel) {
    return rows[Math.max(0, Math.min(channel, rows.length - 1))];
  }
}
