package org.spectraprep.numerics.linalg;

/**
 * Solves small normal equations for some of their unknowns, with the others held at 0. Fits with
 * bounds do so millions of times, for which a library's copies and checks would cost more than the
 * arithmetic. It serves one thread.
 */
public final class SubsetCholesky {
  /** A pivot below this share of its diagonal entry is rounding. */
  private static final double DEPENDENT = 1e-12;

  private final double[][] factor;
  private final double[] overPivots;
  private final int[] chosen;
  private final double[] work;
  private int count;

  public SubsetCholesky(int size) {
    factor = new double[size][size];
    overPivots = new double[size];
    chosen = new int[size];
    work = new double[size];
  }

  /**
   * Reads the lower triangle. An unknown that depends on those before it is held at 0 too.
   *
   * @param damping the share by which the diagonal is raised
   * @return whether all the free unknowns are independent
   */
  public boolean decompose(double[][] matrix, boolean[] free, double damping) {
    boolean independent = true;
    count = 0;
    for (int i = 0; i < chosen.length; i++) {
      if (!free[i]) {
        continue;
      }
      double[] row = factor[count];
      double pivot = matrix[i][i] * (1 + damping);
      for (int j = 0; j < count; j++) {
        row[j] = (matrix[i][chosen[j]] - dot(row, factor[j], j)) * overPivots[j];
        pivot -= row[j] * row[j];
      }
      if (pivot > DEPENDENT * matrix[i][i]) {
        overPivots[count] = 1 / Math.sqrt(pivot);
        chosen[count++] = i;
      } else {
        independent = false;
      }
    }
    return independent;
  }

  public double[] solve(double[] right) {
    forward(right);
    double[] solution = new double[chosen.length];
    for (int i = count - 1; i >= 0; i--) {
      double value = work[i] * overPivots[i];
      solution[chosen[i]] = value;
      for (int j = 0; j < i; j++) {
        work[j] -= factor[i][j] * value;
      }
    }
    return solution;
  }

  /** {@code v' A⁻¹ v}: the variance of a combination v of the unknowns, for unit noise. */
  public double inverseForm(double[] v) {
    forward(v);
    return dot(work, work, count);
  }

  private void forward(double[] right) {
    for (int i = 0; i < count; i++) {
      work[i] = (right[chosen[i]] - dot(factor[i], work, i)) * overPivots[i];
    }
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
