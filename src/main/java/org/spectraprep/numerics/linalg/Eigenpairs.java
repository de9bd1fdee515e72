package org.spectraprep.numerics.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.DataException;

/** Eigenvalues of a symmetric matrix, the largest first, each with its unit vector. */
public record Eigenpairs(double[] values, double[][] vectors) {
  /** An eigenvalue below this share of the largest is rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  /** All of them, for a small matrix. */
  public static Eigenpairs of(double[][] matrix) {
    int size = matrix.length;
    if (size == 0) {
      return new Eigenpairs(new double[0], new double[0][]);
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(new DMatrixRMaj(matrix))) {
      throw new DataException(
          "The spectra have no principal components. Check them for absurdly large values.");
    }
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
            .mapToInt(i -> i)
            .toArray();
    return new Eigenpairs(
        Arrays.stream(order).mapToDouble(i -> eigen.getEigenvalue(i).real).toArray(),
        Arrays.stream(order)
            .mapToObj(i -> Arrays.copyOf(eigen.getEigenVector(i).data, size))
            .toArray(double[][]::new));
  }

  /**
   * Up to {@code count} leading pairs of a positive semidefinite matrix known only by its products,
   * by Lanczos iteration with full reorthogonalization. Those that stand clear of the rest are
   * exact to rounding; those in a crowd, as of noise, are approximate.
   */
  public static Eigenpairs leading(UnaryOperator<double[]> times, int size, int count) {
    int most = Math.min(size, 2 * count + 30);
    double[][] projected = new double[most][most];
    List<double[]> basis = new ArrayList<>();
    Random random = new Random(1);
    double largest = 0;
    double[] next = new double[size];
    double length = 0;
    while (basis.size() < most) {
      int k = basis.size();
      if (length > NEGLIGIBLE * largest) {
        projected[k][k - 1] = length;
        projected[k - 1][k] = length;
      } else {
        // A fresh start finds the twin of a repeated eigenvalue, or shows that nothing is left.
        next = times.apply(random.doubles(size, -1, 1).toArray());
        length = Vectors.orthogonalize(next, basis);
        if (!(length > NEGLIGIBLE * largest * Math.sqrt(size))) {
          break;
        }
      }
      Rows.scale(1 / length, next, next, size);
      basis.add(next);
      next = times.apply(next);
      projected[k][k] = Vectors.dot(next, basis.get(k));
      largest = Math.max(largest, projected[k][k]);
      length = Vectors.orthogonalize(next, basis);
    }
    int found = basis.size();
    return of(Arrays.stream(projected, 0, found)
            .map(row -> Arrays.copyOf(row, found))
            .toArray(double[][]::new))
        .inBasis(basis.toArray(double[][]::new), size, count);
  }

  /** Up to {@code count} pairs above rounding, read as coordinates in an orthonormal basis. */
  public Eigenpairs inBasis(double[][] basis, int size, int count) {
    int kept =
        (int) Arrays.stream(values).limit(count).filter(v -> v > NEGLIGIBLE * values[0]).count();
    return new Eigenpairs(
        Arrays.copyOf(values, kept), Matrices.times(Arrays.copyOf(vectors, kept), basis, size));
  }
}
