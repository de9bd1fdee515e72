package org.spectraprep.numerics;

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
    Arrays.setAll(distances, i -> Math.abs(values[i] - center));
    double typical = median(distances);
    return typical > 0
        ? MAD_TO_SD * typical
        : Math.sqrt(Math.PI / 2) * Arrays.stream(distances).sum() / values.length;
  }

  /** The standard deviation of a spectrum's white noise, from its first differences. */
  public static double noise(double[] spectrum) {
    return spectrum.length < 2 ? 0 : deviation(differences(spectrum)) / Math.sqrt(2);
  }

  public static double[] differences(double[] values) {
    double[] differences = new double[values.length - 1];
    Arrays.setAll(differences, i -> values[i + 1] - values[i]);
    return differences;
  }

  /** Hoare's selection: leaves smaller values before index k and larger ones after it. */
  private static double select(double[] a, int k) {
    int left = 0;
    int right = a.length - 1;
    while (left < right) {
      double pivot = a[k];
      int i = left;
      int j = right;
      while (i <= j) {
        while (a[i] < pivot) {
          i++;
        }
        while (a[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = a[i];
          a[i++] = a[j];
          a[j--] = swapped;
        }
      }
      left = j < k ? i : left;
      right = k < i ? j : right;
    }
    return a[k];
  }
}
