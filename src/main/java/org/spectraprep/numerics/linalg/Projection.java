package org.spectraprep.numerics.linalg;

import java.util.Arrays;
import org.spectraprep.numerics.simd.Rows;

/**
 * Measures how much of some shapes each spectrum holds, and takes that away.
 *
 * @param probes a spectrum's dot product with each is the amount of the shape of the same index
 */
public record Projection(double[][] probes, double[][] shapes) {
  /** The amounts in the columns of a tile, as {@code [shape][column]}. */
  public double[][] amounts(double[][] rows) {
    return Arrays.stream(probes)
        .map(probe -> Rows.columnDots(rows, probe, rows[0].length))
        .toArray(double[][]::new);
  }

  /**
   * A copy of the rows less these amounts of the shapes; fewer amounts leave the last shapes in.
   */
  public double[][] without(double[][] amounts, double[][] rows) {
    double[][] rest = new double[rows.length][];
    for (int c = 0; c < rows.length; c++) {
      rest[c] = rows[c].clone();
      for (int k = 0; k < amounts.length; k++) {
        Rows.addScaled(-shapes[k][c], amounts[k], rest[c], rest[c].length);
      }
    }
    return rest;
  }
}
