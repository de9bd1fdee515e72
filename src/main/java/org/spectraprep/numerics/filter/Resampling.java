package org.spectraprep.numerics.filter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.fit.Interpolation;

/** Filters that carry spectra from one ascending axis to another. */
public final class Resampling {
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

  /** Whether the step after this channel is ten times those beside it: a stretch cut out. */
  public static boolean isCut(double[] x, int channel) {
    int from = Math.max(0, channel - 2);
    int to = Math.min(x.length - 1, channel + 3);
    double step = x[channel + 1] - x[channel];
    double others = x[to] - x[from] - step;
    return others > 0 && step > 10 * others / (to - from - 1);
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
