package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/** Places spectra in a map by their stage coordinates, both ascending. */
public record StageGrid(Geometry geometry, IntUnaryOperator recordOfPixel) {
  /** Coordinates closer than this share of the whole span are one position. */
  private static final double SAME_POSITION = 1e-5;

  /** How far, in steps, a stage may report itself from the line of the grid that it is on. */
  private static final double JITTER = 0.2;

  /** A map drawn round an object leaves part of its rectangle unmeasured. */
  private static final double MIN_FILLED = 0.25;

  public static StageGrid inFileOrder(int count) {
    return new StageGrid(Geometry.of(count, 1), p -> p);
  }

  /** Positions that form no grid, or only a line, give a set in file order. */
  public static StageGrid of(double[] x, double[] y, String unit) {
    return of(x, y, new double[x.length], unit);
  }

  /** Depths give layers; a section through the depth is a map with z for its y. */
  public static StageGrid of(double[] x, double[] y, double[] z, String unit) {
    if (Stream.of(x, y, z)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(value -> !Double.isFinite(value))) {
      return inFileOrder(x.length);
    }
    Levels columns = Levels.of(x);
    Levels rows = Levels.of(y);
    Levels depths = Levels.of(z);
    Levels flat = Levels.of(new double[x.length]);
    // A stage that follows the surface changes z within one layer.
    return map(columns, rows, flat, unit)
        .or(() -> map(columns, rows, depths, unit))
        .or(() -> rows.count() == 1 ? map(columns, depths, flat, unit) : Optional.empty())
        .or(() -> columns.count() == 1 ? map(rows, depths, flat, unit) : Optional.empty())
        .orElseGet(
            () -> line(x, y, columns.count() * rows.count() == 1 ? z : new double[x.length], unit));
  }

  /** Tells the user what the coordinates did not give. */
  public void describe(int count, ReadRequest request) {
    if (geometry.pixels() > count) {
      request.note(geometry.pixels() - count + " pixels were not measured and are NaN.");
    } else if (count > 3 && geometry.height() == 1 && !geometry.scale().isCalibrated()) {
      request.note(
          "The positions form no grid, so the spectra are a set in file order; the option width folds them into a map.");
    }
  }

  private static Optional<StageGrid> map(Levels columns, Levels rows, Levels depths, String unit) {
    int count = columns.ranks().length;
    double cells = (double) columns.count() * rows.count() * depths.count();
    boolean lastLineShort =
        cells - count < Math.max(columns.count(), rows.count()) && cells < 2.0 * count;
    boolean outlined =
        columns.isEven()
            && rows.isEven()
            && count >= MIN_FILLED * cells
            && count >= 2 * Math.max(columns.count(), rows.count()) * depths.count();
    if (columns.count() < 2 || rows.count() < 2 || cells < count || !(lastLineShort || outlined)) {
      return Optional.empty();
    }
    int[] records = new int[(int) cells];
    Arrays.fill(records, -1);
    for (int i = 0; i < count; i++) {
      int pixel =
          (depths.ranks()[i] * rows.count() + rows.ranks()[i]) * columns.count()
              + columns.ranks()[i];
      if (records[pixel] >= 0) {
        return Optional.empty();
      }
      records[pixel] = i;
    }
    Scale scale =
        UnitNames.scale(
            columns.step(), rows.step(), columns.positions()[0], rows.positions()[0], unit);
    Stacking stacking =
        depths.count() == 1
            ? Stacking.PLAIN
            : new Stacking(Stacking.Dimension.CHANNELS, depths.count(), 1);
    return Optional.of(
        new StageGrid(
            new Geometry(columns.count(), rows.count(), stacking, scale), p -> records[p]));
  }

  private static StageGrid line(double[] x, double[] y, double[] z, String unit) {
    int count = x.length;
    java.util.function.ToDoubleBiFunction<Integer, Integer> distance =
        (i, j) -> Math.hypot(Math.hypot(x[i] - x[j], y[i] - y[j]), z[i] - z[j]);
    double step = count < 2 ? 0 : distance.applyAsDouble(0, count - 1) / (count - 1);
    boolean even =
        step > 0
            && IntStream.range(1, count)
                .allMatch(i -> Math.abs(distance.applyAsDouble(i, i - 1) - step) < JITTER * step);
    return even
        ? new StageGrid(Geometry.of(count, 1, UnitNames.scale(step, step, 0, 0, unit)), p -> p)
        : inFileOrder(count);
  }

  /** The distinct positions along one direction, and which of them each spectrum has. */
  private record Levels(double[] positions, int[] ranks) {
    static Levels of(double[] coordinates) {
      double[] sorted = Arrays.stream(coordinates).map(value -> value + 0.0).sorted().toArray();
      double widest =
          IntStream.range(1, sorted.length)
              .mapToDouble(i -> sorted[i] - sorted[i - 1])
              .max()
              .orElse(0);
      int[] starts = starts(sorted, 2 * JITTER * widest);
      Levels coarse = ranked(coordinates, sorted, starts);
      boolean tight =
          IntStream.range(0, starts.length)
              .allMatch(
                  i ->
                      sorted[(i + 1 < starts.length ? starts[i + 1] : sorted.length) - 1]
                              - sorted[starts[i]]
                          <= JITTER * widest);
      return tight && starts.length > 2 && coarse.isEven()
          ? coarse
          : ranked(
              coordinates,
              sorted,
              starts(sorted, SAME_POSITION * (sorted[sorted.length - 1] - sorted[0])));
    }

    private static int[] starts(double[] sorted, double gap) {
      return IntStream.range(0, sorted.length)
          .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > gap)
          .toArray();
    }

    private static Levels ranked(double[] coordinates, double[] sorted, int[] starts) {
      double[] lowest = Arrays.stream(starts).mapToDouble(i -> sorted[i]).toArray();
      double[] middle =
          IntStream.range(0, starts.length)
              .mapToDouble(
                  i ->
                      sorted[
                          (starts[i] + (i + 1 < starts.length ? starts[i + 1] : sorted.length))
                              / 2])
              .toArray();
      return new Levels(
          middle,
          Arrays.stream(coordinates)
              .mapToInt(value -> Arrays.binarySearch(lowest, value + 0.0))
              .map(found -> found >= 0 ? found : -found - 2)
              .toArray());
    }

    int count() {
      return positions.length;
    }

    double step() {
      return (positions[count() - 1] - positions[0]) / (count() - 1);
    }

    boolean isEven() {
      return IntStream.range(1, count())
          .allMatch(i -> Math.abs(positions[i] - positions[i - 1] - step()) < JITTER * step());
    }
  }
}
