package org.spectraprep.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spectraprep.spectra.DataException;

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
      SingularVectors turned = of(transposed(matrix), tolerance, checkpoint);
      return new SingularVectors(turned.values, /* left= */ turned.right, /* right= */ turned.left);
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.length, true, true);
    if (!eigen.decompose(products(matrix, checkpoint))) {
      throw new DataException(
          "The spectra could not be decomposed. Check them for extreme values.");
    }
    double[] squares =
        IntStream.range(0, matrix.length).mapToDouble(i -> eigen.getEigenvalue(i).real).toArray();
    double floor = tolerance * tolerance * Math.max(0, Arrays.stream(squares).max().orElseThrow());
    int[] kept =
        IntStream.range(0, squares.length)
            .filter(i -> squares[i] > floor)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -squares[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] values = new double[kept.length];
    double[][] left = new double[kept.length][];
    double[][] right = new double[kept.length][];
    for (int k = 0; k < kept.length; k++) {
      checkpoint.run();
      values[k] = Math.sqrt(squares[kept[k]]);
      left[k] = Objects.requireNonNull(eigen.getEigenVector(kept[k])).getData().clone();
      right[k] = Rows.columnDots(matrix, left[k], matrix[0].length);
      Rows.scale(1 / values[k], right[k], right[k], right[k].length);
    }
    return new SingularVectors(values, left, right);
  }

  public int rank() {
    return values.length;
  }

  private static DMatrixRMaj products(double[][] rows, Runnable checkpoint) {
    DMatrixRMaj products = new DMatrixRMaj(rows.length, rows.length);
    for (int i = 0; i < rows.length; i++) {
      checkpoint.run();
      for (int j = 0; j <= i; j++) {
        double product = Vectors.dot(rows[i], rows[j]);
        products.set(i, j, product);
        products.set(j, i, product);
      }
    }
    return products;
  }

  private static double[][] transposed(double[][] matrix) {
    return IntStream.range(0, matrix[0].length)
        .mapToObj(column -> Arrays.stream(matrix).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }
}
