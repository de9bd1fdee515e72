package org.spectraprep.numerics.linalg;

import java.util.Arrays;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * Every singular value of a matrix down to a tolerance, largest first, with its two vectors. It
 * works from the products along the longer side, so the shorter one should be some hundreds at
 * most.
 *
 * @param left one vector to each value, with an entry for each row of the matrix
 * @param right the same, with an entry for each column
 */
public record SingularVectors(double[] values, double[][] left, double[][] right) {
  /** Below this share of the largest value, the products hold only rounding error. */
  public static final double FINEST_TOLERANCE = 1e-6;

  /**
   * Leaves out values under {@code tolerance} times the largest; calls {@code checkpoint} often.
   */
  public static SingularVectors of(double[][] matrix, double tolerance, Runnable checkpoint) {
    if (matrix.length > matrix[0].length) {
      SingularVectors turned = of(Transpose.of(matrix, matrix[0].length), tolerance, checkpoint);
      return new SingularVectors(turned.values, /* left= */ turned.right, /* right= */ turned.left);
    }
    Eigenpairs eigen = Eigenpairs.of(products(matrix, checkpoint));
    double floor = tolerance * tolerance * Math.max(0, eigen.values()[0]);
    double[] values =
        Arrays.stream(eigen.values()).filter(square -> square > floor).map(Math::sqrt).toArray();
    double[][] right = new double[values.length][];
    for (int k = 0; k < values.length; k++) {
      checkpoint.run();
      right[k] =
          Rows.columnDots(
              matrix, Vectors.times(1 / values[k], eigen.vectors()[k]), matrix[0].length);
    }
    return new SingularVectors(values, Arrays.copyOf(eigen.vectors(), values.length), right);
  }

  public int rank() {
    return values.length;
  }

  private static double[][] products(double[][] rows, Runnable checkpoint) {
    double[][] products = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      checkpoint.run();
      for (int j = 0; j <= i; j++) {
        products[i][j] = Vectors.dot(rows[i], rows[j]);
        products[j][i] = products[i][j];
      }
    }
    return products;
  }
}
