package org.spectraprep.numerics.filter;

import java.util.Arrays;
import org.spectraprep.numerics.simd.Mirror;

/** The median of a window that moves along a signal of finite values. */
public final class RunningMedian {
  private RunningMedian() {}

  /** The median of the {@code 2 * radius + 1} values around each, with mirrored ends. */
  public static double[] of(double[] values, int radius) {
    return inside(Mirror.pad(values, radius, radius), radius);
  }

  /** The medians of the whole windows only: {@code 2 * radius} fewer than there are values. */
  public static double[] inside(double[] values, int radius) {
    int window = 2 * radius + 1;
    double[] sorted = Arrays.copyOf(values, window);
    Arrays.sort(sorted);
    double[] medians = new double[values.length - 2 * radius];
    medians[0] = sorted[radius];
    for (int i = 1; i < medians.length; i++) {
      replace(sorted, values[i - 1], values[i + window - 1]);
      medians[i] = sorted[radius];
    }
    return medians;
  }

  private static void replace(double[] sorted, double leaving, double entering) {
    int from = countBelow(sorted, leaving);
    int to = countBelow(sorted, entering);
    if (to > from) {
      to--;
      System.arraycopy(sorted, from + 1, sorted, from, to - from);
    } else {
      System.arraycopy(sorted, to, sorted, to + 1, from - to);
    }
    sorted[to] = entering;
  }

  private static int countBelow(double[] sorted, double value) {
    int base = 0;
    for (int size = sorted.length; size > 1; size -= size / 2) {
      base += sorted[base + size / 2 - 1] < value ? size / 2 : 0;
    }
    return sorted[base] < value ? base + 1 : base;
  }
}
