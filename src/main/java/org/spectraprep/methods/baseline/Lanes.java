package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.WorkRows;
import org.spectraprep.spectra.Tile;

/**
 * The spectra of a tile that are still being fitted. They fill the first {@link #count} lanes of
 * each row, so that vector loops stay dense as settled spectra retire.
 */
final class Lanes {
  /** The spectra less their means, which keeps stiff systems accurate and flat spectra exact. */
  final double[][] values;

  final double[][] weights;

  /** Values less the latest fit. A solver writes its fit here, and the loop then subtracts. */
  final double[][] residuals;

  private final Tile spectra;
  private final Tile baselines;
  private final int[] columns;
  private int count;

  Lanes(Tile spectra) {
    this.spectra = spectra;
    count = spectra.width();
    columns = IntStream.range(0, count).toArray();
    baselines = spectra.blank();
    values = WorkRows.borrow(spectra.channels(), count);
    weights = WorkRows.borrow(spectra.channels(), count);
    residuals = WorkRows.borrow(spectra.channels(), count);
    double[] means = Rows.columnMeans(spectra.rows(), count);
    for (int c = 0; c < values.length; c++) {
      Rows.subtract(spectra.row(c), means, values[c], count);
      Arrays.fill(weights[c], 1);
      Arrays.fill(residuals[c], 0);
    }
  }

  int count() {
    return count;
  }

  /** The column of the tile that a lane now holds: the key to any state kept per spectrum. */
  int column(int lane) {
    return columns[lane];
  }

  /** One value for each lane. */
  double[] perLane(IntToDoubleFunction value) {
    double[] perLane = new double[count];
    Arrays.setAll(perLane, value);
    return perLane;
  }

  /** Returns the fits once every lane has retired, and gives up the work arrays. */
  Tile finish() {
    WorkRows.giveBack(values);
    WorkRows.giveBack(weights);
    WorkRows.giveBack(residuals);
    return baselines;
  }

  /**
   * Keeps the fit of these lanes, given in ascending order, and fills their places from the end.
   */
  void retire(int[] lanes) {
    int[] retired = Arrays.stream(lanes).map(this::column).toArray();
    for (int c = 0; c < values.length && lanes.length > 0; c++) {
      double[] spectrum = spectra.row(c);
      double[] baseline = baselines.row(c);
      double[] residual = residuals[c];
      for (int i = 0; i < lanes.length; i++) {
        baseline[retired[i]] = spectrum[retired[i]] - residual[lanes[i]];
      }
      fillFromEnd(values[c], lanes);
      fillFromEnd(weights[c], lanes);
      fillFromEnd(residual, lanes);
    }
    for (int i = lanes.length - 1; i >= 0; i--) {
      columns[lanes[i]] = columns[--count];
    }
  }

  private void fillFromEnd(double[] row, int[] lanes) {
    int firstMoved = count - lanes.length;
    for (int i = lanes.length - 1; i >= 0 && firstMoved > 0; i--) {
      row[lanes[i]] = row[firstMoved + i];
    }
  }
}
