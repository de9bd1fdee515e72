package org.spectraprep.methods.despike.support;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * Jointly normal values, some known and some not, kept by the sweep operator so that one value can
 * be revealed or hidden in quadratic time.
 */
public final class ConditionalNormal {
  /** The covariance, bordered by the values. */
  private final double[][] table;

  private final int size;
  private double logDeterminant;
  private int known;

  private ConditionalNormal(double[][] table) {
    this.table = table;
    size = table.length - 1;
  }

  /** Values of mean 0 and this covariance, all known. */
  public static ConditionalNormal of(double[][] covariance, double[] values) {
    int n = values.length;
    double[][] table = new double[n + 1][];
    for (int i = 0; i < n; i++) {
      table[i] = Arrays.copyOf(covariance[i], n + 1);
      table[i][n] = values[i];
    }
    table[n] = Arrays.copyOf(values, n + 1);
    ConditionalNormal all = new ConditionalNormal(table);
    for (int i = 0; i < n; i++) {
      all.toggle(i);
    }
    return all;
  }

  public ConditionalNormal copy() {
    return part(0, size);
  }

  /** A copy in which only these values can be toggled, and are counted from 0. */
  public ConditionalNormal part(int from, int to) {
    int n = to - from;
    double[][] rows = new double[n + 1][];
    for (int i = 0; i <= n; i++) {
      double[] row = table[i < n ? from + i : size];
      rows[i] = Arrays.copyOfRange(row, from, to + 1);
      rows[i][n] = row[size];
    }
    ConditionalNormal part = new ConditionalNormal(rows);
    part.logDeterminant = logDeterminant;
    part.known = known;
    return part;
  }

  /** Hides a known value, or reveals a hidden one. */
  public void toggle(int k) {
    double[] pivotRow = table[k];
    double pivot = pivotRow[k];
    double inverse = 1 / Math.abs(pivot);
    for (int i = 0; i <= size; i++) {
      if (i != k) {
        double entry = table[i][k];
        Rows.addScaled(-entry / pivot, pivotRow, table[i], size + 1);
        table[i][k] = entry * inverse;
      }
    }
    Rows.scale(inverse, pivotRow, pivotRow, size + 1);
    pivotRow[k] = -1 / pivot;
    logDeterminant += Math.log(Math.abs(pivot));
    known += pivot > 0 ? 1 : -1;
  }

  public int size() {
    return size;
  }

  public int known() {
    return known;
  }

  public boolean isHidden(int i) {
    return table[i][i] > 0;
  }

  /** Of the covariance of the known values. */
  public double logDeterminant() {
    return logDeterminant;
  }

  /** Of the known values. */
  public double chiSquare() {
    return -table[size][size];
  }

  /** How far a value lies above what the other known ones predict. */
  public double excess(int i) {
    return isHidden(i) ? table[i][size] : -table[i][size] / table[i][i];
  }

  /** The standard deviation of that excess. */
  public double excessSd(int i) {
    return Math.sqrt(isHidden(i) ? table[i][i] : -1 / table[i][i]);
  }

  /** With all values known: {@code a' C^-1 values}, for the covariance C. */
  public double alongValues(double[] a) {
    return Vectors.dot(a, table[size]);
  }

  /** With all values known: {@code C^-1 a}. */
  public double[] solve(double[] a) {
    double[] solution = new double[size];
    Matrices.addCombination(a, table, solution);
    Rows.scale(-1, solution, solution, size);
    return solution;
  }
}
