package org.spectraprep.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.Measurement;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/** Hides the missing values of a tile from a step, and puts them back afterwards. */
final class Gaps {
  private final Tile original;
  private final int[] liveColumns;
  private final int[] gappedColumns;
  private final Tile bridged;

  Gaps(Tile tile) {
    original = tile;
    int[] suspects = nonFiniteColumns(tile);
    gappedColumns =
        Arrays.stream(suspects)
            .filter(p -> Arrays.stream(tile.rows()).anyMatch(row -> Double.isFinite(row[p])))
            .toArray();
    liveColumns =
        IntStream.range(0, tile.width())
            .filter(p -> Arrays.binarySearch(suspects, p) < 0 || hasGaps(p))
            .toArray();
    bridged = suspects.length == 0 ? tile : bridge();
  }

  /** The columns that hold a NaN or an infinity, in ascending order. */
  static int[] nonFiniteColumns(Tile tile) {
    double[] sums = new double[tile.width()];
    for (double[] row : tile.rows()) {
      Rows.add(row, sums, sums.length);
    }
    return IntStream.range(0, sums.length).filter(p -> !Double.isFinite(sums[p])).toArray();
  }

  /** The columns with any data, their gaps filled by straight lines. */
  Tile bridged() {
    return bridged;
  }

  int[] liveColumns() {
    return liveColumns;
  }

  void count(StepContext context) {
    for (int p = 0; p < original.width(); p++) {
      if (hasGaps(p)) {
        context.flag("had missing channels, which stay NaN", original.pixels()[p]);
      } else if (Arrays.binarySearch(liveColumns, p) < 0) {
        context.flag("had no data and stay NaN", original.pixels()[p]);
      }
    }
  }

  /**
   * Widens a step's result to the whole tile. Each of its channels inherits a source channel's
   * gaps.
   */
  Tile restore(Tile result, int[] sourceChannels) {
    if (gappedColumns.length == 0 && liveColumns.length == original.width()) {
      return result;
    }
    Tile whole = original.blank(result.axis());
    for (int c = 0; c < whole.channels(); c++) {
      double[] source = original.row(sourceChannels[c]);
      Arrays.fill(whole.row(c), Double.NaN);
      for (int i = 0; i < liveColumns.length; i++) {
        if (Double.isFinite(source[liveColumns[i]])) {
          whole.row(c)[liveColumns[i]] = result.row(c)[i];
        }
      }
    }
    return whole;
  }

  /** Quantities inherit no gaps; they are NaN for a column with no data at all. */
  Tile measure(Measurement step, StepContext context) {
    Tile whole = original.blank(step.resultAxis(original.axis()));
    Tile measured = gappedColumns.length == 0 ? bridged : original.columns(liveColumns);
    double[][] values =
        liveColumns.length == 0
            ? new double[whole.channels()][0]
            : step.measure(bridged, measured, context);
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

  private Tile bridge() {
    Tile live = original.columns(liveColumns);
    double[] positions = original.axis().values();
    for (int column : gappedColumns) {
      double[] spectrum = original.spectrum(column);
      boolean[] missing = new boolean[spectrum.length];
      for (int c = 0; c < missing.length; c++) {
        missing[c] = !Double.isFinite(spectrum[c]);
      }
      Interpolation.bridge(positions, spectrum, missing);
      live.setSpectrum(Arrays.binarySearch(liveColumns, column), spectrum);
    }
    return live;
  }
}
