package org.spectraprep.numerics.linalg;

import java.util.Arrays;

/**
 * A symmetric positive definite matrix whose rows reach left of the diagonal by different lengths.
 * Its LDL' factors keep that outline, so a few long rows cost no more than their entries.
 */
public final class SkylineMatrix {
  private final double[][] rows;

  /** Zeros, with row i reaching from column {@code first[i]} to the diagonal. */
  public SkylineMatrix(int[] first) {
    rows = new double[first.length][];
    Arrays.setAll(rows, i -> new double[i - first[i] + 1]);
  }

  /** Adds to an entry at or left of the diagonal. */
  public void add(int row, int column, double value) {
    rows[row][column - first(row)] += value;
  }

  /** Replaces the right-hand side by the solution, and leaves the matrix all zeros again. */
  public void solveAndClear(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      factorRow(i);
      int first = first(i);
      for (int j = first; j < i; j++) {
        x[i] -= rows[i][j - first] * x[j];
      }
    }
    for (int i = 0; i < rows.length; i++) {
      x[i] *= inversePivot(i);
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      int first = first(i);
      for (int j = first; j < i; j++) {
        x[j] -= rows[i][j - first] * x[i];
      }
      Arrays.fill(rows[i], 0);
    }
  }

  private void factorRow(int i) {
    double[] row = rows[i];
    int first = first(i);
    for (int j = first + 1; j < i; j++) {
      int otherFirst = first(j);
      for (int k = Math.max(first, otherFirst); k < j; k++) {
        row[j - first] -= row[k - first] * rows[j][k - otherFirst];
      }
    }
    double pivot = row[i - first];
    for (int j = first; j < i; j++) {
      double multiplier = row[j - first] * inversePivot(j);
      pivot -= multiplier * row[j - first];
      row[j - first] = multiplier;
    }
    row[i - first] = 1 / pivot;
  }

  private double inversePivot(int row) {
    return rows[row][rows[row].length - 1];
  }

  private int first(int row) {
    return row - rows[row].length + 1;
  }
}
