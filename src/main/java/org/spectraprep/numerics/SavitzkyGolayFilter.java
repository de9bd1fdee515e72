package org.spectraprep.numerics;

import java.util.stream.IntStream;

/** Local polynomial smoothing by channel index. The end windows' own fits serve the ends. */
public final class SavitzkyGolayFilter {
  private final double[][] basis;
  private final double[] central;

  /** The window is odd and longer than the order. */
  public SavitzkyGolayFilter(int window, int order) {
    basis = Polynomials.orthonormal(IntStream.range(0, window).asDoubleStream().toArray(), order);
    central = weightsAt(window / 2);
  }

  /** Smooths every column of a tile with at least a window of rows. */
  public double[][] apply(double[][] rows) {
    int width = rows[0].length;
    double[][] smooth = new double[rows.length][width];
    for (int c = 0; c < rows.length; c++) {
      int start = windowStart(c, rows.length);
      Matrices.addCombination(weights(c - start), rows, start, smooth[c]);
    }
    return smooth;
  }

  private int windowStart(int channel, int channels) {
    return Math.max(0, Math.min(channel - central.length / 2, channels - central.length));
  }

  private double[] weights(int position) {
    return position == central.length / 2 ? central : weightsAt(position);
  }

  private double[] weightsAt(int position) {
    double[] weights = new double[basis[0].length];
    for (double[] polynomial : basis) {
      Rows.addScaled(polynomial[position], polynomial, weights, weights.length);
    }
    return weights;
  }
}
