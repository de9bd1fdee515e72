package org.spectraprep.numerics.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class BandedCholeskyTest {
  @Test
  void agreesWithADenseInverse() {
    Random random = new Random(2);
    int size = 12;
    for (int bandwidth : new int[] {0, 1, 4, 15}) {
      double[][] bands = new double[bandwidth + 1][size];
      RealMatrix dense = MatrixUtils.createRealMatrix(size, size);
      for (int k = 0; k <= bandwidth; k++) {
        for (int i = k; i < size; i++) {
          bands[k][i] = random.nextDouble() + (k == 0 ? 2 * bandwidth + 1 : 0);
          dense.setEntry(i, i - k, bands[k][i]);
          dense.setEntry(i - k, i, bands[k][i]);
        }
      }
      RealMatrix inverse = MatrixUtils.inverse(dense);
      double[] right = random.doubles(size).toArray();
      BandedCholesky factors = new BandedCholesky(bands);
      assertThat(factors.isPositiveDefinite()).isTrue();
      assertThat(factors.solve(right)).containsExactly(inverse.operate(right), within(1e-12));
      double[][] column = MatrixUtils.createColumnRealMatrix(right).getData();
      factors.solveColumns(column, 1);
      for (int i = 0; i < size; i++) {
        assertThat(column[i][0]).isCloseTo(inverse.operate(right)[i], within(1e-12));
        assertThat(factors.inverseDiagonal()[i]).isCloseTo(inverse.getEntry(i, i), within(1e-12));
      }
    }
  }

  @Test
  void saysWhenTheMatrixIsNotPositiveDefinite() {
    assertThat(new BandedCholesky(new double[][] {{1, 1}, {0, 2}}).isPositiveDefinite()).isFalse();
  }
}
