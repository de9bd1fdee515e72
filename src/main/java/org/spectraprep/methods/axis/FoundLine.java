package org.spectraprep.methods.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseEstimates;

/**
 * A peak in the spectrum of a standard.
 *
 * @param channel its centre, in channels from 0
 * @param height above the higher of the valleys that part it from higher peaks: its prominence
 * @param width in channels, at half that height
 */
record FoundLine(double channel, double height, double width) {
  /** In noise sd. The highest of a thousand noise peaks stands about 6 over the lowest valley. */
  private static final double MIN_SD = 8;

  /** Less than this share of the highest peak is ripple, where there is next to no noise. */
  private static final double MIN_SHARE = 1e-3;

  /** A peak narrower than this many channels is a cosmic ray or a hot channel. */
  private static final double NARROWEST = 1.15;

  /** The centre is the centroid above this share of the height, where neighbours pull it little. */
  private static final double CAP = 0.6;

  /** The share of the axis within which a valley is sought, so that a hump is not a high peak. */
  private static final double REACH = 0.04;

  private static final int MIN_REACH = 20;
  private static final int MAX_LINES = 80;
  private static final int SUBSTEPS = 10;

  /** The highest first. The spectrum is finite. */
  static List<FoundLine> in(double[] y) {
    double least = MIN_SD * NoiseEstimates.fromSecondDifferences(y);
    int reach = (int) Math.max(MIN_REACH, REACH * y.length);
    List<FoundLine> lines = new ArrayList<>();
    for (int c = 1; c < y.length - 1; c++) {
      if (y[c] > y[c - 1] && y[c] >= y[c + 1]) {
        double height = y[c] - Math.max(valley(y, c, -1, reach), valley(y, c, 1, reach));
        if (height > least) {
          double half = y[c] - height / 2;
          double width = crossing(y, c, 1, half) - crossing(y, c, -1, half);
          if (width >= NARROWEST) {
            lines.add(new FoundLine(centroid(y, c, y[c] - (1 - CAP) * height), height, width));
          }
        }
      }
    }
    lines.sort(Comparator.comparingDouble(FoundLine::height).reversed());
    return lines.stream()
        .filter(line -> line.height > MIN_SHARE * lines.get(0).height)
        .limit(MAX_LINES)
        .toList();
  }

  /** Where it lies on an axis with these positions. */
  double on(double[] x) {
    int below = Math.min((int) channel, x.length - 2);
    return x[below] + (channel - below) * (x[below + 1] - x[below]);
  }

  /** The distance between channels there. */
  double stepOn(double[] x) {
    int below = Math.min((int) channel, x.length - 2);
    return x[below + 1] - x[below];
  }

  /** Of two equal tops, the lower channel is the peak. */
  private static double valley(double[] y, int top, int direction, int reach) {
    double lowest = y[top];
    for (int c = top + direction; c >= 0 && c < y.length; c += direction) {
      if (Math.abs(c - top) > reach || y[c] > y[top] || (direction < 0 && y[c] == y[top])) {
        break;
      }
      lowest = Math.min(lowest, y[c]);
    }
    return lowest;
  }

  private static double crossing(double[] y, int top, int direction, double level) {
    int c = top;
    while (y[c + direction] > level) {
      c += direction;
    }
    return c + direction * (y[c] - level) / (y[c] - y[c + direction]);
  }

  /** Through a spline, as a sharp line has only a channel or two above the level. */
  private static double centroid(double[] y, int top, double level) {
    int left = (int) Math.floor(crossing(y, top, -1, level));
    int right = (int) Math.ceil(crossing(y, top, 1, level));
    int from = Math.max(0, left - 3);
    int to = Math.min(y.length, right + 4);
    double[] fine =
        IntStream.rangeClosed(left * SUBSTEPS, right * SUBSTEPS)
            .mapToDouble(i -> i / (double) SUBSTEPS)
            .toArray();
    double[] curve =
        Splines.natural(
            IntStream.range(from, to).asDoubleStream().toArray(),
            Arrays.copyOfRange(y, from, to),
            fine);
    double[] cap = Arrays.stream(curve).map(v -> Math.max(0, v - level)).toArray();
    return Vectors.dot(cap, fine) / Vectors.sum(cap);
  }
}
