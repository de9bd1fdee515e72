package org.spectraprep.io.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.MemoryStore;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Store;
import org.spectraprep.spectra.store.Scratch;

/**
 * Folds a set of spectra into a map.
 *
 * @param width the pixels in a row; 0 to work it out from the height
 * @param height the rows; 0 to work it out from the width
 * @param pixel the size of a pixel in micrometres; 0 if it is not known
 */
public record Folding(int width, int height, Scan scan, double pixel) {
  public static final Folding NONE = new Folding(0, 0, Scan.ROWS, 0);

  /** The path of the scan. A snake turns round at the end of each line. */
  public enum Scan {
    ROWS,
    COLUMNS,
    SNAKE_ROWS,
    SNAKE_COLUMNS
  }

  public Folding {
    Require.nonNegative("width", width);
    Require.nonNegative("height", height);
    Require.nonNegative("pixel", pixel);
    if (width == 0 && height == 0 && scan != Scan.ROWS) {
      throw new ParameterException(
          "scan only applies to folding. Also give the map's width or height.");
    }
  }

  /**
   * Of the widths that the spectra fill exactly, the one at which each row is most like the next.
   */
  public static int likeliestWidth(Cube cube, Progress progress) {
    int count = cube.pixels();
    double[] totals = new double[count];
    cube.forEachBlock(
        "Reading",
        progress,
        (first, length, rows) -> {
          for (float[] row : rows) {
            for (int p = 0; p < length; p++) {
              totals[first + p] += Float.isFinite(row[p]) ? row[p] : 0;
            }
          }
        });
    // Within a row, near pixels are alike at any width; only at the true one are they more
    // alike than at half of it.
    IntToDoubleFunction apart =
        lag ->
            IntStream.range(lag, count)
                .mapToDouble(p -> Math.abs(totals[p] - totals[p - lag]))
                .average()
                .orElse(0);
    return IntStream.rangeClosed(2, count / 2)
        .filter(size -> count % size == 0)
        .boxed()
        .min(
            Comparator.comparingDouble(
                size -> apart.applyAsDouble(size) / apart.applyAsDouble(size / 2)))
        .orElse(count);
  }

  /** The map, which may share the cube's store. Closing it closes the cube. */
  public Cube apply(Cube cube, Scratch scratch, Progress progress) {
    Geometry old = cube.geometry();
    Scale scale = pixel > 0 ? new Scale(pixel, pixel, 0, 0, Scale.MICROMETER) : Scale.NONE;
    if (width == 0 && height == 0) {
      return pixel == 0
          ? cube
          : new Cube(
              new Geometry(
                  old.width(),
                  old.height(),
                  old.stacking(),
                  scale.withLayerStep(
                      old.scale().unit().equals(Scale.MICROMETER) ? old.scale().layerStep() : 0)),
              cube.axis(),
              cube.metadata(),
              cube.store());
    }
    Geometry map = geometry(old, scale);
    if (scan == Scan.ROWS && map.pixels() == cube.pixels()) {
      Store store =
          cube.store() instanceof MemoryStore memory
              ? new MemoryStore(map, cube.channels(), c -> memory.plane(c, 0))
              : cube.store();
      return new Cube(map, cube.axis(), cube.metadata(), store);
    }
    int[] sources =
        IntStream.range(0, map.pixels())
            .map(p -> source(map, p))
            .map(s -> s < cube.pixels() ? s : -1)
            .toArray();
    List<String> labels = cube.metadata().labels();
    Metadata metadata =
        cube.metadata()
            .withLabels(
                labels.isEmpty()
                    ? labels
                    : Arrays.stream(sources).mapToObj(s -> s < 0 ? "" : labels.get(s)).toList());
    PlanarStore planes = Planes.rearranged(cube, map, sources, scratch, progress);
    cube.close();
    return new Cube(map, cube.axis(), metadata, planes);
  }

  /** With both sizes given, the last line may be unfinished. */
  private Geometry geometry(Geometry old, Scale scale) {
    if (old.layers() > 1) {
      throw new DataException(
          "Only one layer of spectra can be folded, but there are "
              + old.layers()
              + ". Duplicate one layer first.");
    }
    int count = old.pixels();
    int columns = width > 0 ? width : count / height;
    int rows = height > 0 ? height : count / width;
    long spare = (long) columns * rows - count;
    if (spare < 0 || spare >= (byRows() ? columns : rows)) {
      String sizes =
          IntStream.rangeClosed(2, (int) Math.sqrt(count))
              .filter(n -> count % n == 0)
              .boxed()
              .sorted(Comparator.reverseOrder())
              .limit(3)
              .map(n -> n + " x " + count / n)
              .collect(Collectors.joining(", "));
      throw new DataException(
          count
              + " spectra do not fill a map of "
              + columns
              + " x "
              + rows
              + ". "
              + (sizes.isEmpty() ? "" : "They fill " + sizes + ", either way round. ")
              + "If the last line is unfinished, give both width and height.");
    }
    return Geometry.of(columns, rows, scale);
  }

  private boolean byRows() {
    return scan == Scan.ROWS || scan == Scan.SNAKE_ROWS;
  }

  private int source(Geometry map, int target) {
    int line = byRows() ? map.y(target) : map.x(target);
    int along = byRows() ? map.x(target) : map.y(target);
    int length = byRows() ? map.width() : map.height();
    boolean back = (scan == Scan.SNAKE_ROWS || scan == Scan.SNAKE_COLUMNS) && line % 2 == 1;
    return line * length + (back ? length - 1 - along : along);
  }
}
