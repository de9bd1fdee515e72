package org.spectraprep.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/** Hides the missing values of a tile from a step, and puts them back afterwards. */
final class Gaps {
  private final Tile original;
  private final int[] liveColumns;
  private final int[] gappedColumns;
  private final StepView.Filler filler;
  private @Nullable Tile filled;

  Gaps(Tile tile, StepView.Filler filler) {
    original = tile;
    this.filler = filler;
    int[] suspects = nonFiniteColumns(tile);
    gappedColumns =
        Arrays.stream(suspects)
            .filter(p -> Arrays.stream(tile.rows()).anyMatch(row -> Double.isFinite(row[p])))
            .toArray();
    liveColumns =
        IntStream.range(0, tile.width())
            .filter(p -> Arrays.binarySearch(suspects, p) < 0 || hasGaps(p))
            .toArray();
    filled = suspects.length == 0 ? tile : null;
  }

  /** The columns that hold a NaN or an infinity, in ascending order. */
  static int[] nonFiniteColumns(Tile tile) {
    double[] sums = new double[tile.width()];
    for (double[] row : tile.rows()) {
      Rows.add(row, sums, sums.length);
    }
    return IntStream.range(0, sums.length).filter(p -> !Double.isFinite(sums[p])).toArray();
  }

  /** The columns with any data, their holes filled. */
  Tile filled() {
    if (filled == null) {
      filled = original.columns(liveColumns);
      for (int column : gappedColumns) {
        filled.setSpectrum(
            Arrays.binarySearch(liveColumns, column),
            filler.filled(original.spectrum(column), original.pixels()[column]));
      }
    }
    return filled;
  }

  int[] liveColumns() {
    return liveColumns;
  }

  /** Whether any spectrum has some channels and lacks others. */
  boolean any() {
    return gappedColumns.length > 0;
  }

  /** The channels that a column of the filled tile lacked. */
  BitSet missing(int live) {
    return hasGaps(liveColumns[live])
        ? Holes.of(original.spectrum(liveColumns[live]))
        : new BitSet();
  }

  void count(StepContext context, boolean withHoles) {
    for (int p = 0; p < original.width(); p++) {
      if (withHoles && hasGaps(p)) {
        context.flag("had missing channels, which stay NaN", original.pixels()[p]);
      } else if (Arrays.binarySearch(liveColumns, p) < 0) {
        context.flag("had no data and stay NaN", original.pixels()[p]);
      }
    }
  }

  /**
   * Widens a step's result to the whole tile.
   *
   * @param sourceChannels for each channel the one whose holes it inherits, or -1 for none
   */
  Tile restore(Tile result, int[] sourceChannels) {
    if (gappedColumns.length == 0 && liveColumns.length == original.width()) {
      return result;
    }
    Tile whole = original.blank(result.axis());
    for (int c = 0; c < whole.channels(); c++) {
      int source = sourceChannels[c];
      Arrays.fill(whole.row(c), Double.NaN);
      for (int i = 0; i < liveColumns.length; i++) {
        if (source < 0 || Double.isFinite(original.row(source)[liveColumns[i]])) {
          whole.row(c)[liveColumns[i]] = result.row(c)[i];
        }
      }
    }
    return whole;
  }

  /** Quantities inherit no gaps; they are NaN for a column with no data at all. */
  Tile measure(Measurement step, StepContext context) {
    Tile whole = original.blank(step.resultAxis(original.axis()));
    Tile measured = gappedColumns.length == 0 ? filled() : original.columns(liveColumns);
    double[][] values =
        liveColumns.length == 0
            ? new double[whole.channels()][0]
            : step.measure(filled(), measured, context);
    for (int c = 0; c < values.length; c++) {
      Arrays.fill(whole.row(c), Double.NaN);
      for (int i = 0; i < liveColumns.length; i++) {
        whole.row(c)[liveColumns[i]] =
            Float.isFinite((float) values[c][i]) ? values[c][i] : Double.NaN;
      }
    }
    return whole;
  }

  private boolean hasGaps(int column) {
    return Arrays.binarySearch(gappedColumns, column) >= 0;
  }
}
