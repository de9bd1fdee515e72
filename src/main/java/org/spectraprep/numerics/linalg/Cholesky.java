package org.spectraprep.numerics.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.spectraprep.spectra.DataException;

/** Solves a dense, symmetric, positive definite system. */
public final class Cholesky {
  /** Raises the diagonal by this share, so that rounding cannot make a pivot negative. */
  private static final double JITTER = 1e-11;

  private final int size;
  private final LinearSolverDense<DMatrixRMaj> solver;

  public Cholesky(double[][] matrix) {
    size = matrix.length;
    DMatrixRMaj copy = new DMatrixRMaj(matrix);
    for (int i = 0; i < size; i++) {
      copy.add(i, i, JITTER * matrix[i][i] + Double.MIN_NORMAL);
    }
    solver = LinearSolverFactory_DDRM.chol(size);
    if (!solver.setA(copy)) {
      throw new DataException(
          "The spectra cannot be fitted. Check them for absurdly large values.");
    }
  }

  /** Not for several threads at once. */
  public double[] solve(double[] right) {
    DMatrixRMaj solution = new DMatrixRMaj(size, 1);
    solver.solve(new DMatrixRMaj(right), solution);
    return Arrays.copyOf(solution.data, size);
  }
}
