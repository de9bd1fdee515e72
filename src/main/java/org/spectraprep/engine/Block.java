package org.spectraprep.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spectraprep.methods.Neighbors;
import org.spectraprep.methods.Reach;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.WorkRows;

/** Consecutive pixels of a cube, read in one go and cut into tiles. It serves one thread. */
final class Block {
  private final Cube cube;
  private final int first;
  private final int count;
  private final Reach reach;
  private final Buffers buffers;
  private final Map<Integer, Strip> strips = new HashMap<>();

  /** The pixels a whole number of map rows away from the block, with a margin for the reach. */
  private record Strip(int first, float[][] rows) {}

  Block(Cube cube, int first, int count, Reach reach, Buffers buffers) {
    this.buffers = buffers;
    this.cube = cube;
    this.first = first;
    this.count = count;
    this.reach = reach;
  }

  int first() {
    return first;
  }

  int count() {
    return count;
  }

  /** As {@code [channel][pixel - first]}, for a block with no reach; the rows may be longer. */
  float[][] values() {
    return strip(0).rows();
  }

  /** Each tile takes over the arrays of the one before. */
  void forEachTile(int width, Consumer<Tile> consumer) {
    Strip strip = strip(0);
    for (int start = first; start < first + count; start += width) {
      int[] pixels = IntStream.range(start, Math.min(start + width, first + count)).toArray();
      double[][] rows = buffers.tile(cube.channels(), pixels.length);
      for (int c = 0; c < rows.length; c++) {
        widen(strip.rows()[c], start - strip.first(), rows[c]);
      }
      consumer.accept(new Tile(cube.axis(), rows, pixels));
    }
  }

  Neighbors neighborsOf(Tile spectra, StepView view) {
    return new Neighbors() {
      @Override
      public Reach reach() {
        return reach;
      }

      @Override
      public Shifted at(Reach.Offset offset) {
        return shifted(spectra, view, offset);
      }

      @Override
      public Neighbors of(int[] columns) {
        return neighborsOf(spectra.columns(columns), view);
      }
    };
  }

  private Neighbors.Shifted shifted(Tile spectra, StepView view, Reach.Offset offset) {
    ChannelOrder order = view.order();
    int[] pixels =
        Arrays.stream(spectra.pixels())
            .map(p -> cube.geometry().neighbor(p, offset.dx(), offset.dy()))
            .toArray();
    Strip strip = strip(offset.dy());
    double[][] rows = WorkRows.borrow(spectra.channels(), pixels.length);
    for (int c = 0; c < rows.length; c++) {
      float[] source = strip.rows()[order.channels()[c]];
      for (int p = 0; p < pixels.length; p++) {
        rows[c][p] = pixels[p] < 0 ? spectra.row(c)[p] : source[pixels[p] - strip.first()];
      }
    }
    Tile tile = new Tile(order.axis(), rows, pixels);
    Gaps gaps = new Gaps(tile, view.filler());
    boolean[] present = new boolean[pixels.length];
    for (int column : gaps.liveColumns()) {
      present[column] = pixels[column] >= 0;
    }
    for (int column : Gaps.nonFiniteColumns(tile)) {
      int live = Arrays.binarySearch(gaps.liveColumns(), column);
      tile.setSpectrum(column, live < 0 ? spectra.spectrum(column) : gaps.filled().spectrum(live));
    }
    return new Neighbors.Shifted(tile, present);
  }

  private Strip strip(int dy) {
    long width = cube.geometry().width();
    // Strips that would overlap are read as one.
    boolean joined = width <= count;
    long margin = reach.x() + (joined ? reach.y() * width : 0);
    return strips.computeIfAbsent(
        joined ? 0 : dy,
        away -> {
          long shifted = first + away * width;
          int from = (int) Math.max(0, Math.min(cube.pixels(), shifted - margin));
          int to = (int) Math.max(from, Math.min(cube.pixels(), shifted + count + margin));
          float[][] rows = buffers.strip(away, cube.channels(), to - from);
          if (to > from) {
            cube.store().read(from, to - from, rows);
          }
          return new Strip(from, rows);
        });
  }

  private static void widen(float[] source, int offset, double[] row) {
    for (int p = 0; p < row.length; p++) {
      row[p] = source[offset + p];
    }
  }
}
