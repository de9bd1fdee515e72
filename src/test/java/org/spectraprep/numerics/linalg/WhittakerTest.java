package org.spectraprep.numerics.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhittakerTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 31, 32, 33, 34, 65})
  void matchesADenseSolveInEveryColumn(int n) {
    Random random = new Random(n);
    int width = 37;
    double[][] w =
        IntStream.range(0, n)
            .mapToObj(c -> random.doubles(width, 0.01, 1).toArray())
            .toArray(double[][]::new);
    double[][] y =
        IntStream.range(0, n)
            .mapToObj(c -> random.doubles(width).toArray())
            .toArray(double[][]::new);
    double[][] z = new double[n][width];
    new Whittaker(new Penalty(3, 500), n).solve(w, y, z, width);
    RealMatrix first = difference(n);
    RealMatrix second = difference(n - 1).multiply(first);
    RealMatrix penalty =
        first
            .transpose()
            .multiply(first)
            .scalarMultiply(3)
            .add(second.transpose().multiply(second).scalarMultiply(500));
    for (int p = 0; p < width; p++) {
      RealMatrix weights =
          MatrixUtils.createRealDiagonalMatrix(MatrixUtils.createRealMatrix(w).getColumn(p));
      double[] expected =
          new LUDecomposition(weights.add(penalty))
              .getSolver()
              .solve(weights.operate(MatrixUtils.createRealMatrix(y).getColumnVector(p)))
              .toArray();
      assertThat(MatrixUtils.createRealMatrix(z).getColumn(p))
          .containsExactly(expected, within(1e-10));
    }
  }

  private static RealMatrix difference(int n) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(n);
    return identity
        .getSubMatrix(1, n - 1, 0, n - 1)
        .subtract(identity.getSubMatrix(0, n - 2, 0, n - 1));
  }
}
