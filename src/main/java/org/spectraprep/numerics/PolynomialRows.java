package org.spectraprep.numerics;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Polynomials for every column of a tile at once, as {@code coefficients[degree][column]} in a
 * basis that is orthonormal on the axis.
 */
public final class PolynomialRows {
  /** Channels are summed this many at a time, which {@link Matrices} does in one loop. */
  public static final int GROUP = 4;

  /** Keeps a weighted fit solvable where the weights leave a degree undetermined. */
  private static final double RIDGE = 1e-13;

  private final double[][] basis;
  private final double[][] byChannel;

  public PolynomialRows(double[] x, int order) {
    basis = Polynomials.orthonormal(x, order);
    byChannel = Matrices.transpose(basis, x.length);
  }

  /** The least-squares fit to each column. */
  public double[][] fit(double[][] rows) {
    return Matrices.times(basis, rows, rows[0].length);
  }

  /** The same, for rows made on demand. Any {@link #GROUP} in a run must be distinct arrays. */
  public double[][] fit(IntFunction<double[]> rowAt, int width) {
    double[][] sums = new double[basis.length][width];
    double[][] group = new double[GROUP][];
    double[] factors = new double[GROUP];
    for (int first = 0; first < byChannel.length; first += GROUP) {
      int count = Math.min(GROUP, byChannel.length - first);
      factors = count == GROUP ? factors : new double[count];
      for (int i = 0; i < count; i++) {
        group[i] = rowAt.apply(first + i);
      }
      for (int k = 0; k < basis.length; k++) {
        System.arraycopy(basis[k], first, factors, 0, count);
        Matrices.addCombination(factors, group, sums[k]);
      }
    }
    return sums;
  }

  /** The normal equations of each column under its own weights, which are at most 1. */
  public BandedCholesky[] normalEquations(double[][] weights) {
    int width = weights[0].length;
    int size = basis.length;
    double[][][] bands = new double[width][size][size];
    for (int i = 0; i < size; i++) {
      double[][] products = new double[i + 1][weights.length];
      for (int k = 0; k <= i; k++) {
        Rows.multiply(basis[i], basis[i - k], products[k], weights.length);
      }
      double[][] sums = Matrices.times(products, weights, width);
      for (int p = 0; p < width; p++) {
        for (int k = 0; k <= i; k++) {
          bands[p][k][i] = sums[k][p] + (k == 0 ? RIDGE : 0);
        }
      }
    }
    return Arrays.stream(bands).map(BandedCholesky::new).toArray(BandedCholesky[]::new);
  }

  /** Adds to a row the polynomials' values at that channel. */
  public void addAt(int channel, double[][] coefficients, double[] row) {
    Matrices.addCombination(byChannel[channel], coefficients, row);
  }

  /** The polynomials' values, in new rows. */
  public double[][] evaluate(double[][] coefficients) {
    double[][] rows = new double[byChannel.length][coefficients[0].length];
    for (int c = 0; c < rows.length; c++) {
      addAt(c, coefficients, rows[c]);
    }
    return rows;
  }
}
