package org.spectraprep.methods.axis;

import java.util.Arrays;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Range;

/** Carries spectra from elsewhere onto the axis of the data, by straight lines between channels. */
public final class Alignment {
  /** How far an axis may fall short at either end, as a share of the span that it must cover. */
  private static final double SLACK = 0.005;

  private Alignment() {}

  /** Whether positions on the two axes mean the same. A bare channel count says nothing of them. */
  public static boolean isPossible(Axis from, Axis to) {
    if (from.isChannelCount() || to.isChannelCount()) {
      return from.equals(to);
    }
    return from.unit().equals(to.unit()) || from.unit().isEmpty() || to.unit().isEmpty();
  }

  /**
   * Refuses an axis that is of another kind, or that leaves more than the very ends uncovered.
   *
   * @param what names the other spectra, in the plural
   */
  public static void requireCover(String what, Axis from, Axis to) {
    if (!isPossible(from, to)) {
      throw new DataException(
          what
              + " have "
              + describe(from)
              + ", but the data have "
              + describe(to)
              + ". Give both an axis in the same unit, with axis.set or axis.shift.");
    }
    if (!Arrays.stream(to.values()).allMatch(reachOf(from, to)::contains)) {
      throw new DataException(
          what
              + " cover "
              + from
              + ", but the data cover "
              + to
              + ". Crop the data to what both cover, with axis.crop.");
    }
    double[] x = Arrays.stream(from.values()).sorted().toArray();
    double slack = slackOf(to);
    for (int c = 0; c < x.length - 1; c++) {
      double low = x[c] + slack;
      double high = x[c + 1] - slack;
      if (Resampling.isCut(x, c) && Arrays.stream(to.values()).anyMatch(v -> v > low && v < high)) {
        throw new DataException(
            what
                + " have no channels in "
                + new Range(x[c], x[c + 1])
                + ", where the data have some. Crop the data likewise, with axis.crop.");
      }
    }
  }

  /** A view on the other axis, NaN where the cube does not reach. Either may be in any order. */
  public static Cube onto(Cube cube, Axis axis) {
    if (cube.axis().equals(axis)) {
      return cube;
    }
    int[] order = cube.axis().ascendingOrder();
    LinearFilter filter = Resampling.linear(cube.axis().select(order).values(), axis.values());
    Range reach = reachOf(cube.axis(), axis);
    return new Cube(
        cube.geometry(),
        axis,
        cube.metadata(),
        (first, count, rows) -> {
          float[][] source = cube.read(first, count);
          for (int c = 0; c < rows.length; c++) {
            LinearFilter.Taps taps = filter.taps().apply(c);
            float[] left = source[order[taps.start()]];
            float[] right = source[order[taps.start() + taps.weights().length - 1]];
            double share = reach.contains(axis.value(c)) ? 1 - taps.weights()[0] : Double.NaN;
            for (int p = 0; p < count; p++) {
              rows[c][p] = (float) (left[p] + share * (right[p] - left[p]));
            }
          }
        });
  }

  private static Range reachOf(Axis from, Axis to) {
    Range covered = extent(from);
    return new Range(covered.low() - slackOf(to), covered.high() + slackOf(to));
  }

  private static double slackOf(Axis axis) {
    Range extent = extent(axis);
    return SLACK * (extent.high() - extent.low());
  }

  private static Range extent(Axis axis) {
    return new Range(
        Arrays.stream(axis.values()).min().orElseThrow(),
        Arrays.stream(axis.values()).max().orElseThrow());
  }

  private static String describe(Axis axis) {
    return axis.isChannelCount() ? axis.size() + " channels and no axis" : "the axis " + axis;
  }
}
