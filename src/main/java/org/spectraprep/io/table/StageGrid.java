package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/**
 * Places spectra in a map by their stage coordinates, both ascending.
 *
 * @param notes what of the coordinates the map does not keep
 */
public record StageGrid(Geometry geometry, IntUnaryOperator recordOfPixel, List<String> notes) {
  /** Coordinates closer than this share of the whole span are one position. */
  private static final double SAME_POSITION = 1e-5;

  /** How far, in steps, a stage may report itself from the line of the grid that it is on. */
  private static final double JITTER = 0.2;

  /** A map drawn round an object leaves part of its rectangle unmeasured. */
  private static final double MIN_FILLED = 0.25;

  public static StageGrid inFileOrder(int count) {
    return new StageGrid(Geometry.of(count, 1), p -> p, List.of());
  }

  /**
   * Detector frames of several tracks each: a frame to a row of the map, or a set if either is one.
   */
  public static StageGrid ofFrames(int tracks, int frames) {
    return new StageGrid(
            tracks == 1 ? Geometry.of(frames, 1) : Geometry.of(tracks, frames), p -> p, List.of())
        .noting(
            tracks > 1 && frames > 1,
            "Each of its "
                + frames
                + " frames is a row of the map, with its "
                + tracks
                + " spectra from left to right.");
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
      return inFileOrder(x.length)
          .noting(
              true,
              "Some spectra have no position, so all are a set in file order; the option width folds them into a map.");
    }
    Levels columns = Levels.of(x);
    Levels rows = Levels.of(y);
    Levels depths = Levels.of(z);
    Levels flat = Levels.of(new double[x.length]);
    // A stage that follows the surface changes z within one layer.
    String depthDropped =
        "The depth changes within the map, as when the stage follows a surface; it was left out.";
    String section = "It is a section through the depth, so its rows are z.";
    return map(columns, rows, flat, unit)
        .map(grid -> grid.noting(depths.count() > 1, depthDropped))
        .or(() -> map(columns, rows, depths, unit))
        .or(
            () ->
                rows.count() > 1 && columns.count() > 1
                    ? Optional.empty()
                    : map(rows.count() == 1 ? columns : rows, depths, flat, unit)
                        .map(grid -> grid.noting(true, section)))
        .orElseGet(
            () ->
                columns.count() * rows.count() == 1
                    ? line(x, y, z, unit)
                    : line(x, y, new double[x.length], unit)
                        .noting(depths.count() > 1, depthDropped));
  }

  /** The distance between positions in a row; NaN unless there are several, evenly spaced. */
  public static double evenStep(double[] positions) {
    Levels levels = new Levels(Arrays.stream(positions).sorted().toArray(), new int[0]);
    return positions.length > 1 && levels.isEven() ? levels.step() : Double.NaN;
  }

  /** Tells the user what the coordinates did not give. */
  public StageGrid reportedTo(ReadRequest request) {
    notes.forEach(request::note);
    return this;
  }

  private StageGrid noting(boolean applies, String note) {
    return applies
        ? new StageGrid(
            geometry, recordOfPixel, Stream.concat(notes.stream(), Stream.of(note)).toList())
        : this;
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
    boolean even = columns.isEven() && rows.isEven();
    Scale scale =
        even
            ? UnitNames.scale(
                    columns.step(), rows.step(), columns.positions()[0], rows.positions()[0], unit)
                .withLayerStep(depths.isEven() ? depths.step() : 0)
            : Scale.NONE;
    Stacking stacking =
        depths.count() == 1
            ? Stacking.PLAIN
            : new Stacking(Stacking.Dimension.CHANNELS, depths.count(), 1);
    return Optional.of(
        new StageGrid(
                new Geometry(columns.count(), rows.count(), stacking, scale),
                p -> records[p],
                List.of())
            .noting(cells > count, (int) cells - count + " pixels were not measured and are NaN.")
            .noting(
                !even,
                "The steps of the stage are uneven ("
                    + columns.steps()
                    + " across, "
                    + rows.steps()
                    + " down), so the map has no scale.")
            .noting(
                !depths.isEven(),
                "The steps between its layers are uneven ("
                    + depths.steps()
                    + "), and were left out."));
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
        ? new StageGrid(
            Geometry.of(count, 1, UnitNames.scale(step, step, 0, 0, unit)), p -> p, List.of())
        : inFileOrder(count)
            .noting(
                IntStream.range(1, count).anyMatch(i -> distance.applyAsDouble(0, i) > 0),
                "The positions form no grid and were left out, so the spectra are a set in file order; the option width folds them into a map.");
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

    /** Steps that are each nearly right may still add up to a position that is not. */
    boolean isEven() {
      return IntStream.range(1, count())
          .allMatch(
              i ->
                  Math.abs(positions[i] - positions[i - 1] - step()) < JITTER * step()
                      && Math.abs(positions[i] - positions[0] - i * step()) < 2 * JITTER * step());
    }

    String steps() {
      DoubleSummaryStatistics steps =
          IntStream.range(1, count())
              .mapToDouble(i -> positions[i] - positions[i - 1])
              .summaryStatistics();
      return count() < 2
          ? "none"
          : Stream.of(steps.getMin(), steps.getMax())
              .map(step -> Numbers.rounded(step, 3))
              .distinct()
              .collect(Collectors.joining(" to "));
    }
  }
}
