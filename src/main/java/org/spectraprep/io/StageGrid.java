package org.spectraprep.io;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;

/** Places spectra in a map by the ranks of their stage coordinates, both ascending. */
record StageGrid(Geometry geometry, IntUnaryOperator recordOfPixel) {
  /** Coordinates closer than this share of the whole span are one position. */
  private static final double SAME_POSITION = 1e-5;

  static StageGrid inFileOrder(int count) {
    return new StageGrid(Geometry.of(count, 1), p -> p);
  }

  /** Positions that form no grid, or only a line, give a set in file order. */
  static StageGrid of(double[] x, double[] y, String unit) {
    int count = x.length;
    double[] columns = levels(x);
    double[] rows = levels(y);
    long cells = (long) columns.length * rows.length;
    if (columns.length < 2
        || rows.length < 2
        || cells - count >= Math.max(columns.length, rows.length)
        || cells >= 2L * count) {
      double step =
          count < 2 ? 0 : Math.hypot(x[count - 1] - x[0], y[count - 1] - y[0]) / (count - 1);
      boolean even =
          step > 0
              && IntStream.range(1, count)
                  .allMatch(
                      i ->
                          Math.abs(Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]) - step)
                              < 0.1 * step);
      return even
          ? new StageGrid(Geometry.of(count, 1, new Scale(step, step, 0, 0, unit)), p -> p)
          : inFileOrder(count);
    }
    int[] records = new int[(int) cells];
    Arrays.fill(records, -1);
    for (int i = 0; i < count; i++) {
      int pixel = rank(rows, y[i]) * columns.length + rank(columns, x[i]);
      if (records[pixel] >= 0) {
        return inFileOrder(count);
      }
      records[pixel] = i;
    }
    Scale scale = new Scale(step(columns), step(rows), columns[0], rows[0], unit);
    return new StageGrid(Geometry.of(columns.length, rows.length, scale), p -> records[p]);
  }

  private static double[] levels(double[] positions) {
    double[] sorted = Arrays.stream(positions).sorted().toArray();
    double gap = SAME_POSITION * (sorted[sorted.length - 1] - sorted[0]);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > gap)
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  private static int rank(double[] levels, double position) {
    int found = Arrays.binarySearch(levels, position);
    return found >= 0 ? found : -found - 2;
  }

  private static double step(double[] levels) {
    return (levels[levels.length - 1] - levels[0]) / (levels.length - 1);
  }
}
