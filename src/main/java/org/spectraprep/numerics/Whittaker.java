package org.spectraprep.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Solves {@code (W + P) z = W y} for every column of a tile at once, by LDL' factorisation.
 *
 * <p>The recurrence is serial along the spectrum but independent across columns, so each of its
 * steps is a vector loop along a row.
 */
public final class Whittaker {
  private final double[][] bands;
  private final double[] zeros;

  public Whittaker(Penalty penalty, int channels, int width) {
    bands = penalty.bands(channels);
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
    solve(i -> w[i], y, z, n);
  }

  /** The same, asking for the weights of each row once, in order, just before they are used. */
  public void solve(IntFunction<double[]> weights, double[][] y, double[][] z, int n) {
    int size = y.length;
    double[][] inversePivots = WorkRows.borrow(size, zeros.length);
    double[][] multipliers = WorkRows.borrow(size, zeros.length);
    for (int i = 0; i < size; i++) {
      double[] w = weights.apply(i);
      double[] pivot2 = row(inversePivots, i - 2);
      factorize(
          bands[0][i],
          bands[1][i],
          bands[2][i],
          w,
          row(multipliers, i - 1),
          row(inversePivots, i - 1),
          pivot2,
          multipliers[i],
          inversePivots[i],
          n);
      forward(bands[2][i], w, y[i], multipliers[i], pivot2, row(z, i - 1), row(z, i - 2), z[i], n);
    }
    for (int i = size - 1; i >= 0; i--) {
      double second = i + 2 < size ? bands[2][i + 2] : 0;
      backward(
          second, inversePivots[i], row(multipliers, i + 1), row(z, i + 1), row(z, i + 2), z[i], n);
    }
    WorkRows.giveBack(inversePivots);
    WorkRows.giveBack(multipliers);
  }

  private double[] row(double[][] rows, int i) {
    return i >= 0 && i < rows.length ? rows[i] : zeros;
  }

  private static double[][] asColumn(double[] values) {
    return Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
  }

  private static void factorize(
      double diagonal,
      double first,
      double second,
      double[] w,
      double[] multiplier1,
      double[] pivot1,
      double[] pivot2,
      double[] multiplier,
      double[] pivot,
      int n) {
    double secondSquared = second * second;
    for (int p = 0; p < n; p++) {
      double t = first - second * multiplier1[p];
      double m = t * pivot1[p];
      pivot[p] = 1 / (diagonal - t * m - secondSquared * pivot2[p] + w[p]);
      multiplier[p] = m;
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
