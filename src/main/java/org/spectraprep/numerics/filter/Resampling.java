package org.spectraprep.numerics.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.Interpolation;

/** Filters that carry spectra from one ascending axis to another. */
public final class Resampling {
  /** Four channels cut out make a gap. No instrument's own spacing changes so abruptly. */
  private static final double CUT_STEPS = 4.5;

  private Resampling() {}

  /** Straight lines between channels, level beyond the ends. */
  public static LinearFilter linear(double[] from, double[] to) {
    double[] indices =
        Interpolation.linear(from, IntStream.range(0, from.length).asDoubleStream().toArray(), to);
    return new LinearFilter(
            to.length,
            channel -> {
              int left = (int) indices[channel];
              double share = indices[channel] - left;
              return new LinearFilter.Taps(
                  left, share == 0 ? new double[] {1} : new double[] {1 - share, share});
            })
        .tabulated();
  }

  /**
   * The mean, over {@code width} around each new position, of the straight lines between channels.
   */
  public static LinearFilter averaging(double[] from, double[] to, double width) {
    LinearFilter points = linear(from, to);
    return new LinearFilter(
            to.length,
            channel -> {
              // Narrowed on both sides at an end, so that the mean stays centred on its position.
              double half =
                  Math.min(
                      width / 2,
                      Math.min(to[channel] - from[0], from[from.length - 1] - to[channel]));
              return half > 1e-9 * width
                  ? mean(from, to[channel] - half, to[channel] + half)
                  : points.taps().apply(channel);
            })
        .tabulated();
  }

  /**
   * Whether the step after this channel is far wider than those around it: a stretch cut out. The
   * widest of those is passed over, as it may be another cut.
   */
  public static boolean isCut(double[] x, int channel) {
    double widest = 0;
    double second = 0;
    for (int c = Math.max(0, channel - 3); c < Math.min(x.length - 1, channel + 4); c++) {
      double step = c == channel ? 0 : x[c + 1] - x[c];
      second = Math.max(second, Math.min(widest, step));
      widest = Math.max(widest, step);
    }
    return second > 0 && x[channel + 1] - x[channel] > CUT_STEPS * second;
  }

  /** The runs of channels between the cuts of an ascending axis. */
  public static List<Holes.Span> stretches(double[] x) {
    List<Holes.Span> stretches = new ArrayList<>();
    int from = 0;
    for (int c = 0; c < x.length; c++) {
      if (c == x.length - 1 || isCut(x, c)) {
        stretches.add(new Holes.Span(from, c + 1));
        from = c + 1;
      }
    }
    return stretches;
  }

  private static LinearFilter.Taps mean(double[] x, double low, double high) {
    int found = Arrays.binarySearch(x, low);
    int first = Math.max(0, found >= 0 ? found : -found - 2);
    int last = first;
    while (last < x.length - 1 && x[last] < high) {
      last++;
    }
    double[] weights = new double[last - first + 1];
    for (int c = first; c < last; c++) {
      double a = Math.max(low, x[c]);
      double b = Math.min(high, x[c + 1]);
      if (b > a) {
        double share = ((a + b) / 2 - x[c]) / (x[c + 1] - x[c]);
        weights[c - first] += (1 - share) * (b - a) / (high - low);
        weights[c - first + 1] += share * (b - a) / (high - low);
      }
    }
    return new LinearFilter.Taps(first, weights);
  }
}
