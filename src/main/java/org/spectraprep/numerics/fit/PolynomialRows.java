package org.spectraprep.numerics.fit;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;
import org.spectraprep.spectra.WorkRows;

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

  /** The basis again, as {@code [group][degree][channel in the group]}. */
  private final double[][][] byGroup;

  public PolynomialRows(double[] x, int order) {
    basis = Polynomials.orthonormal(x, order);
    byChannel = Transpose.of(basis, x.length);
    byGroup = new double[(x.length + GROUP - 1) / GROUP][order + 1][];
    for (int g = 0; g < byGroup.length; g++) {
      for (int k = 0; k <= order; k++) {
        byGroup[g][k] =
            Arrays.copyOfRange(basis[k], g * GROUP, Math.min(x.length, (g + 1) * GROUP));
      }
    }
  }

  /** The least-squares fit to each column. */
  public double[][] fit(double[][] rows) {
    return Matrices.times(basis, rows, rows[0].length);
  }

  /** The same, for rows made on demand. Any {@link #GROUP} in a run must be distinct arrays. */
  public double[][] fit(IntFunction<double[]> rowAt, int width) {
    double[][] sums = new double[basis.length][width];
    double[][] group = new double[GROUP][];
    for (int g = 0; g < byGroup.length; g++) {
      for (int i = 0; i < byGroup[g][0].length; i++) {
        group[i] = rowAt.apply(g * GROUP + i);
      }
      for (int k = 0; k < basis.length; k++) {
        Matrices.addCombination(byGroup[g][k], group, sums[k]);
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
    double[] factors = byChannel[channel];
    int k = 0;
    // Threes divide the usual orders, 2 and 5, evenly; HotSpot does not vectorise a loop of six.
    for (; k + 2 < factors.length; k += 3) {
      addThree(
          factors[k],
          coefficients[k],
          factors[k + 1],
          coefficients[k + 1],
          factors[k + 2],
          coefficients[k + 2],
          row);
    }
    for (; k < factors.length; k++) {
      Rows.addScaled(factors[k], coefficients[k], row, row.length);
    }
  }

  /** The polynomials' values, in new rows. */
  public double[][] evaluate(double[][] coefficients) {
    double[][] rows = WorkRows.zeros(byChannel.length, coefficients[0].length);
    for (int c = 0; c < rows.length; c++) {
      addAt(c, coefficients, rows[c]);
    }
    return rows;
  }

  private static void addThree(
      double fa, double[] a, double fb, double[] b, double fc, double[] c, double[] sum) {
    for (int p = 0; p < sum.length; p++) {
      sum[p] += fa * a[p] + fb * b[p] + fc * c[p];
    }
  }
}
