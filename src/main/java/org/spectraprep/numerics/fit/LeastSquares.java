package org.spectraprep.numerics.fit;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Linear least squares with a few terms, by the normal equations. */
public final class LeastSquares {
  /** Added to the diagonal, as a share of it, so that terms that repeat each other do no harm. */
  private static final double JITTER = 1e-11;

  private LeastSquares() {}

  /** The amounts of {@code terms[term][point]} that come closest to y. */
  public static double[] fit(double[][] terms, double[] y) {
    double[] weights = new double[y.length];
    Arrays.fill(weights, 1);
    return fit(terms, y, weights, new double[terms.length]);
  }

  /**
   * The same under weights. A point of weight 0 must still be finite.
   *
   * @param ridge for each term, the penalty on the square of its amount
   */
  public static double[] fit(double[][] terms, double[] y, double[] weights, double[] ridge) {
    int count = terms.length;
    DMatrixRMaj gram = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    double[] weighted = new double[y.length];
    for (int i = 0; i < count; i++) {
      Rows.multiply(terms[i], weights, weighted, y.length);
      right.set(i, Vectors.dot(weighted, y));
      for (int j = 0; j < i; j++) {
        gram.set(i, j, Vectors.dot(weighted, terms[j]));
        gram.set(j, i, gram.get(i, j));
      }
      double square = Vectors.dot(weighted, terms[i]) * (1 + JITTER) + ridge[i];
      gram.set(i, i, square > 0 ? square : 1);
    }
    DMatrixRMaj amounts = new DMatrixRMaj(count, 1);
    return CommonOps_DDRM.solveSPD(gram, right, amounts) ? amounts.data : new double[count];
  }

  /** y less these amounts of the terms. */
  public static double[] residuals(double[][] terms, double[] amounts, double[] y) {
    double[] residuals = y.clone();
    Matrices.addCombination(Vectors.times(-1, amounts), terms, residuals);
    return residuals;
  }
}
