package org.spectraprep.numerics.stats;

import java.util.Arrays;

/** Statistics that outliers do not move. Inputs are finite and are left unchanged. */
public final class Robust {
  /** Turns a median absolute deviation into the standard deviation of normal noise. */
  public static final double MAD_TO_SD = 1.482602218505602;

  private Robust() {}

  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** Interpolates linearly between order statistics. */
  public static double quantile(double[] values, double fraction) {
    double[] work = values.clone();
    double rank = fraction * (work.length - 1);
    int below = (int) rank;
    double low = select(work, below);
    if (below == rank) {
      return low;
    }
    double high = work[below + 1];
    for (int i = below + 2; i < work.length; i++) {
      high = work[i] < high ? work[i] : high;
    }
    return low + (rank - below) * (high - low);
  }

  /** The scaled median absolute deviation, or the scaled mean one where most values are equal. */
  public static double deviation(double[] values) {
    double center = median(values);
    double[] distances = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      distances[i] = Math.abs(values[i] - center);
    }
    double typical = median(distances);
    return typical > 0
        ? MAD_TO_SD * typical
        : Math.sqrt(Math.PI / 2) * Arrays.stream(distances).sum() / values.length;
  }

  /** Quickselect: leaves smaller values before index k and larger ones after it. */
  private static double select(double[] a, int k) {
    int from = 0;
    int to = a.length;
    while (to - from > 1) {
      // Off-centre picks do not fall in step with a symmetric or periodic signal.
      int size = to - from;
      double pivot = middleOf(a[from + size / 7], a[from + size / 2], a[to - 1 - size / 5]);
      int split = moveToFront(a, from, to, pivot);
      if (split == from) {
        // The pivot is the least value, and its equals are done with.
        split = moveToFront(a, from, to, Math.nextUp(pivot));
        if (k < split || split == from) {
          break;
        }
      }
      from = k < split ? from : split;
      to = k < split ? split : to;
    }
    return a[k];
  }

  private static double middleOf(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /**
   * Moves the values below a limit to the front, and returns where they end. It swaps every value,
   * as a branch on noise would be mispredicted half the time.
   */
  private static int moveToFront(double[] a, int from, int to, double limit) {
    int split = from;
    for (int i = from; i < to; i++) {
      double value = a[i];
      a[i] = a[split];
      a[split] = value;
      split += value < limit ? 1 : 0;
    }
    return split;
  }
}
