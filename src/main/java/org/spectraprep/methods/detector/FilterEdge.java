package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;

/**
 * The channels that the laser filter blocks, with the rise where it opens. No smooth background can
 * climb that step. An edge filter blocks from the first channel; below a notch the axis is open
 * again.
 *
 * @param from the first blocked channel of an ascending axis
 * @param to the first open channel above them
 */
public record FilterEdge(int from, int to) {
  /** Filters open within this many cm-1 of the laser. */
  private static final double HIGHEST = 350;

  /** In cm-1: a filter takes about this long to open, */
  private static final double RISE = 50;

  /** and no band keeps the spectrum up for this long. */
  private static final double PLATEAU = 450;

  /** In cm-1. A peak this near to 0 is the laser itself. */
  private static final double LASER_LINE = 25;

  /** An axis of pixels is read as if it spanned this many cm-1, as most Raman detectors do. */
  private static final double USUAL_SPAN = 2000;

  /** In noise sd: what a step or a band must rise by. */
  private static final double CLEAR = 8;

  /** Fewer channels than this cannot show a plateau, nor carry a background of their own. */
  private static final int MIN_CHANNELS = 16;

  /** Whether the axis can be Raman shift. Naming the unit cm-1 makes no difference. */
  public static boolean isShift(Axis axis) {
    return axis.unit().equals(Axis.WAVENUMBER) || (axis.unit().isEmpty() && !axis.isChannelCount());
  }

  /**
   * Looks for the edge in a mean spectrum on an ascending axis of Raman shift or of pixels.
   *
   * @param sd the noise of one spectrum, at each channel
   */
  public static Optional<FilterEdge> find(Axis axis, double[] mean, double[] sd) {
    if (axis.size() < 4 * MIN_CHANNELS || !(isShift(axis) || axis.isChannelCount())) {
      return Optional.empty();
    }
    double[] x = (isShift(axis) ? axis : Axis.even(0, USUAL_SPAN, axis.size(), "")).values();
    double[] y = GaussianFilter.mirrored(0.7).apply(mean);
    Side stokes = new Side(x, y, sd);
    return stokes
        .rise()
        .map(
            rise -> {
              Side antiStokes = stokes.mirrored();
              int last = x.length - 1;
              int notch =
                  antiStokes
                      .rise()
                      .map(other -> last - other.top() + 1)
                      .orElseGet(() -> stokes.channel(-x[rise.top()]));
              int from = Math.max(notch, stokes.pastLastBand(rise));
              return new FilterEdge(from < MIN_CHANNELS ? 0 : from, rise.top());
            });
  }

  /** The last dark channel, and the first open one. */
  private record Rise(int foot, int top) {}

  /** A spectrum as seen from the laser outwards. */
  private record Side(double[] x, double[] y, double[] sd) {
    Side mirrored() {
      return new Side(Arrays.stream(reversed(x)).map(v -> -v).toArray(), reversed(y), reversed(sd));
    }

    /** The first channel at or above a position, or the last one. */
    int channel(double position) {
      int found = Arrays.binarySearch(x, position);
      return Math.min(x.length - 1, found >= 0 ? found : -found - 1);
    }

    /**
     * A rise from a level that the spectrum does not come near again for a long way, which tells it
     * from the flank of a band.
     */
    Optional<Rise> rise() {
      if (x[0] >= HIGHEST || x[x.length - 1] < PLATEAU) {
        return Optional.empty();
      }
      int first = channel(0);
      int last = channel(HIGHEST);
      // Far from the laser the detector's response may fall to nothing, so that does not count.
      double darkest = least(last, channel(3 * HIGHEST) + 1);
      int foot = -1;
      double highest = 0;
      for (int c = first; c < last; c++) {
        int top = Math.max(c + 2, channel(x[c] + RISE));
        int end = Math.max(top + 8, channel(x[c] + PLATEAU));
        if (end >= y.length) {
          break;
        }
        double low = least(top, end);
        double step = low - y[c];
        if (step > Math.max(highest, CLEAR * sd[c])
            && y[c] < darkest + 0.1 * step
            && step > 2 * (Robust.quantile(Arrays.copyOfRange(y, top, end), 0.3) - low)
            && isDarkUpTo(c, step)) {
          highest = step;
          foot = c;
        }
      }
      return foot < 0 ? Optional.empty() : Optional.of(climb(foot, highest));
    }

    /** Whether most of the way from the laser line lies level with this channel. */
    private boolean isDarkUpTo(int channel, double step) {
      double[] before = Arrays.copyOfRange(y, Math.min(channel, channel(LASER_LINE)), channel + 1);
      return Robust.quantile(before, 0.3) > y[channel] - 0.2 * step
          && Robust.quantile(before, 0.7) < y[channel] + step;
    }

    /** Follows the rise until it levels off, or until the flank of a band takes over from it. */
    private Rise climb(int dark, double step) {
      int half = dark;
      for (int c = dark; c <= Math.max(dark + 2, channel(x[dark] + RISE)); c++) {
        half = y[c] < y[dark] + step / 2 ? c : half;
      }
      int foot = half;
      while (foot > dark && y[foot] > y[dark] + 0.1 * step) {
        foot--;
      }
      int stride = 1 + (half - foot) / 2;
      int end = Math.min(y.length - 1 - stride, Math.max(half + 3, channel(x[half] + 2 * RISE)));
      int open = half;
      while (open < end && y[open] < y[dark] + 0.9 * step) {
        open++;
      }
      int top = open;
      while (top < end && y[top + stride] - y[top] > 0.02 * step) {
        top++;
      }
      // A band soon falls again, and the filter was open at its foot.
      double beyond = least(top, channel(x[top] + RISE) + 1);
      if (y[top] - beyond > 0.5 * (y[top] - y[dark])) {
        top = open;
        while (y[top] < y[dark] + step && y[top + 1] > y[top]) {
          top++;
        }
      }
      return new Rise(foot, top);
    }

    /** Just past the last peak below the rise, other than the laser's; 0 where there is none. */
    int pastLastBand(Rise rise) {
      for (int c = rise.foot() - 1; c > 0 && x[c] > LASER_LINE; c--) {
        double valley = Math.max(least(channel(0), c + 1), least(c, rise.foot() + 1));
        if (y[c] >= y[c - 1] && y[c] > y[c + 1] && y[c] - valley > CLEAR * sd[c]) {
          return rise.foot();
        }
      }
      return 0;
    }

    private double least(int from, int to) {
      return Arrays.stream(y, from, to).min().orElseThrow();
    }

    private static double[] reversed(double[] values) {
      return IntStream.range(0, values.length)
          .mapToDouble(c -> values[values.length - 1 - c])
          .toArray();
    }
  }
}
