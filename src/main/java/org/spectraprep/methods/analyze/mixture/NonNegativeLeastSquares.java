package org.spectraprep.methods.analyze.mixture;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.SubsetCholesky;
import org.spectraprep.numerics.linalg.Vectors;

/**
 * Lawson and Hanson's active-set method on the normal equations, for many right-hand sides. It
 * serves one thread.
 */
final class NonNegativeLeastSquares {
  /** A gradient below this share of the right-hand side is rounding. */
  private static final double ROUNDING = 1e-11;

  private final double[][] gram;
  private final SubsetCholesky cholesky;
  private final boolean[] positive;
  private final boolean[] factored;

  NonNegativeLeastSquares(double[][] gram) {
    this.gram = gram;
    cholesky = new SubsetCholesky(gram.length);
    positive = new boolean[gram.length];
    factored = new boolean[gram.length];
  }

  /** The products of rows with each other. */
  static double[][] gram(double[][] rows) {
    double[][] gram = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Vectors.dot(rows[i], rows[j]);
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  /** Solves for each column, from the non-negative values that the solutions hold. */
  void solveColumns(double[][] rights, double[][] solutions) {
    double[] right = new double[gram.length];
    double[] x = new double[gram.length];
    for (int p = 0; p < rights[0].length; p++) {
      for (int k = 0; k < x.length; k++) {
        right[k] = rights[k][p];
        x[k] = solutions[k][p];
      }
      solve(right, x);
      for (int k = 0; k < x.length; k++) {
        solutions[k][p] = x[k];
      }
    }
  }

  private void solve(double[] right, double[] x) {
    for (int k = 0; k < x.length; k++) {
      positive[k] = x[k] > 0;
    }
    // The method ends by itself, but for rounding.
    for (int round = 0; round < 10 * x.length; round++) {
      if (!Arrays.equals(positive, factored)) {
        cholesky.decompose(gram, positive, 0);
        System.arraycopy(positive, 0, factored, 0, x.length);
      }
      if (moveTowards(cholesky.solve(right), x) && !releaseOne(right, x)) {
        return;
      }
    }
  }

  /** Goes as far as all stay non-negative, and returns whether that was all the way. */
  private boolean moveTowards(double[] goal, double[] x) {
    double share = 1;
    int blocking = -1;
    for (int k = 0; k < x.length; k++) {
      if (goal[k] < 0 && x[k] / (x[k] - goal[k]) < share) {
        share = x[k] / (x[k] - goal[k]);
        blocking = k;
      }
    }
    for (int k = 0; k < x.length; k++) {
      x[k] = k == blocking ? 0 : Math.max(0, x[k] + share * (goal[k] - x[k]));
    }
    if (blocking >= 0) {
      positive[blocking] = false;
    }
    return blocking < 0;
  }

  /** Frees the unknown that would gain most by leaving 0, if there is one. */
  private boolean releaseOne(double[] right, double[] x) {
    int best = -1;
    double steepest = 0;
    for (int k = 0; k < x.length; k++) {
      double slope = positive[k] ? 0 : right[k] - Vectors.dot(gram[k], x);
      if (slope > steepest && slope > ROUNDING * Math.abs(right[k])) {
        steepest = slope;
        best = k;
      }
    }
    if (best >= 0) {
      positive[best] = true;
    }
    return best >= 0;
  }
}
