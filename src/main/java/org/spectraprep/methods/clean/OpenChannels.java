package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;

/**
 * Finds where the filter that blocks the laser opens. Below that a spectrum is dark but for the
 * Rayleigh line, and no smooth background can climb the step.
 */
final class OpenChannels {
  /** Filters open within this many cm-1 of the laser. */
  private static final double HIGHEST = 350;

  private OpenChannels() {}

  /** Whether the axis, taken as Raman shift, starts near the laser. */
  static boolean isNearLaser(Axis axis) {
    boolean isShift =
        axis.unit().equals(Axis.WAVENUMBER) || (axis.unit().isEmpty() && !axis.isChannelCount());
    return isShift && axis.first() < HIGHEST && axis.last() > 2 * HIGHEST;
  }

  /**
   * The first channel past the edge, or 0. An edge is a rise from a level that the spectrum does
   * not come near again for a long way, which tells it from the flank of a band.
   */
  static int firstOpen(Axis axis, double[] mean, double[] sd) {
    if (!isNearLaser(axis) || axis.size() < 64) {
      return 0;
    }
    double[] y = GaussianFilter.mirrored(0.7).apply(mean);
    int last = axis.nearestChannel(HIGHEST);
    // Far from the laser the detector's response may fall to nothing, so only the near part counts.
    double darkest =
        Arrays.stream(y, last, axis.nearestChannel(3 * HIGHEST) + 1).min().orElseThrow();
    int found = 0;
    double steepest = 0;
    for (int c = 0; c < last; c++) {
      int top = Math.max(c + 2, axis.nearestChannel(axis.value(c) + 50));
      int end = Math.max(top + 8, axis.nearestChannel(axis.value(c) + 450));
      if (end >= y.length) {
        break;
      }
      double[] after = Arrays.copyOfRange(y, top, end);
      double low = Arrays.stream(after).min().orElseThrow();
      double rise = low - y[c];
      double later = Robust.quantile(after, 0.3) - low;
      boolean wasDark = Robust.quantile(Arrays.copyOf(y, c + 1), 0.3) > y[c] - 0.2 * rise;
      if (wasDark
          && y[c] < darkest + 0.1 * rise
          && rise > 8 * sd[c]
          && rise > 2 * later
          && y[top] - y[c] > steepest) {
        steepest = y[top] - y[c];
        found = c;
      }
    }
    return steepest > 0 ? summit(axis, y, found) : 0;
  }

  /** Whether the open part starts with a long fall, as on the wing of the Rayleigh line. */
  static boolean hasWing(Axis axis, double[] mean, double[] sd, int first) {
    if (!isNearLaser(axis)) {
      return false;
    }
    double[] lows =
        IntStream.of(0, 1, 2, 6)
            .mapToDouble(
                k -> {
                  int from = axis.nearestChannel(axis.value(first) + 40 * k);
                  return Arrays.stream(
                          mean, from, axis.nearestChannel(axis.value(first) + 40 * (k + 1)) + 1)
                      .min()
                      .orElseThrow();
                })
            .toArray();
    return lows[0] > lows[1]
        && lows[1] > lows[2]
        && lows[0] - lows[2] > 3 * sd[first]
        && lows[0] - lows[2] > 0.7 * (lows[2] - lows[3]);
  }

  /**
   * Twice as far past the steepest point as the rise takes to lose nearly all its slope; 0 for a
   * band.
   */
  private static int summit(Axis axis, double[] y, int foot) {
    int end =
        Math.min(y.length - 2, Math.max(foot + 3, axis.nearestChannel(axis.value(foot) + 120)));
    int steepest =
        IntStream.range(foot, end)
            .boxed()
            .max(Comparator.comparingDouble(i -> y[i + 1] - y[i]))
            .orElseThrow();
    int c = steepest;
    double slope = y[c + 1] - y[c];
    while (c < end && y[c + 1] - y[c] > 0.03 * slope) {
      c++;
    }
    int past = Math.min(end, 2 * c - steepest);
    // A band falls as fast as it rose.
    return y[past] - y[foot] > 0.6 * (y[c] - y[foot]) ? past : 0;
  }
}
