package org.spectraprep.numerics.fit;

import java.util.Arrays;

/** Linear interpolation on an ascending axis, level beyond the ends. */
public final class Interpolation {
  private Interpolation() {}

  /**
   * Overwrites each marked value from the nearest unmarked ones. Does nothing if all are marked.
   */
  public static void bridge(double[] x, double[] y, boolean[] marked) {
    int before = -1;
    for (int after = 0; after <= y.length; after++) {
      if (after < y.length && marked[after]) {
        continue;
      }
      int left = before >= 0 ? before : after;
      int right = after < y.length ? after : before;
      for (int c = before + 1; c < after && right >= 0; c++) {
        y[c] = between(x, y, left, right, x[c]);
      }
      before = after;
    }
  }

  /** The values at other positions, in any order. */
  public static double[] linear(double[] x, double[] y, double[] positions) {
    double[] values = new double[positions.length];
    for (int i = 0; i < values.length; i++) {
      int found = Arrays.binarySearch(x, positions[i]);
      int right = found >= 0 ? found : Math.min(-found - 1, x.length - 1);
      int left = found >= 0 ? found : Math.max(-found - 2, 0);
      values[i] = between(x, y, left, right, positions[i]);
    }
    return values;
  }

  private static double between(double[] x, double[] y, int left, int right, double position) {
    double span = x[right] - x[left];
    return span > 0 ? y[left] + (y[right] - y[left]) * (position - x[left]) / span : y[left];
  }
}
