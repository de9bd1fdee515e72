package org.spectraprep.numerics;

import java.util.Arrays;

/**
 * Solves {@code (W + P) z = W y} for every column of a tile at once, by LDL' factorisation.
 *
 * <p>The recurrence is serial along the spectrum but independent across columns, so each of its
 * steps is a vector loop along a row. An instance holds work arrays and serves one thread.
 */
public final class Whittaker {
  private final double[][] bands;
  private final double[][] inversePivots;
  private final double[][] multipliers;
  private final double[] zeros;

  public Whittaker(Penalty penalty, int channels, int width) {
    bands = penalty.bands(channels);
    inversePivots = new double[channels][width];
    multipliers = new double[channels][width];
    zeros = new double[width];
  }

  /** Smooths one spectrum, as a tile of width one. */
  public static double[] smooth(double[] values, double[] weights, double lambda) {
    double[][] z = new double[values.length][1];
    new Whittaker(Penalty.ofCurvature(lambda), values.length, 1)
        .solve(asColumn(weights), asColumn(values), z, 1);
    return Arrays.stream(z).mapToDouble(row -> row[0]).toArray();
  }

  /** Solves the first {@code n} columns into {@code z}, which may be {@code w} or {@code y}. */
  public void solve(double[][] w, double[][] y, double[][] z, int n) {
    int size = y.length;
    for (int i = 0; i < size; i++) {
      double second = bands[2][i];
      double[] pivot1 = row(inversePivots, i - 1);
      double[] pivot2 = row(inversePivots, i - 2);
      double[] multiplier = multipliers[i];
      double[] pivot = inversePivots[i];
      eliminate(bands[1][i], second, row(multipliers, i - 1), pivot1, multiplier, pivot, n);
      invertPivot(bands[0][i], second * second, w[i], pivot2, pivot, n);
      forward(second, w[i], y[i], multiplier, pivot2, row(z, i - 1), row(z, i - 2), z[i], n);
    }
    for (int i = size - 1; i >= 0; i--) {
      double second = i + 2 < size ? bands[2][i + 2] : 0;
      backward(
          second, inversePivots[i], row(multipliers, i + 1), row(z, i + 1), row(z, i + 2), z[i], n);
    }
  }

  private double[] row(double[][] rows, int i) {
    return i >= 0 && i < rows.length ? rows[i] : zeros;
  }

  private static double[][] asColumn(double[] values) {
    return Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
  }

  private static void eliminate(
      double first,
      double second,
      double[] previous,
      double[] pivot1,
      double[] multiplier,
      double[] removed,
      int n) {
    for (int p = 0; p < n; p++) {
      double t = first - second * previous[p];
      double m = t * pivot1[p];
      multiplier[p] = m;
      removed[p] = t * m;
    }
  }

  private static void invertPivot(
      double diagonal, double secondSquared, double[] w, double[] pivot2, double[] pivot, int n) {
    for (int p = 0; p < n; p++) {
      pivot[p] = 1 / (diagonal - pivot[p] - secondSquared * pivot2[p] + w[p]);
    }
  }

  private static void forward(
      double second,
      double[] w,
      double[] y,
      double[] multiplier,
      double[] pivot2,
      double[] z1,
      double[] z2,
      double[] z,
      int n) {
    for (int p = 0; p < n; p++) {
      z[p] = w[p] * y[p] - multiplier[p] * z1[p] - second * pivot2[p] * z2[p];
    }
  }

  private static void backward(
      double second,
      double[] pivot,
      double[] multiplier,
      double[] z1,
      double[] z2,
      double[] z,
      int n) {
    for (int p = 0; p < n; p++) {
      z[p] = (z[p] - second * z2[p]) * pivot[p] - multiplier[p] * z1[p];
    }
  }
}
