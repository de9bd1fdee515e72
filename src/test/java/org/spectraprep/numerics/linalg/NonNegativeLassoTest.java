package org.spectraprep.numerics.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonNegativeLassoTest {
  @Test
  void thresholdsOrthonormalTermsSoftly() {
    double[][] columns = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    NonNegativeLasso.Solution solution =
        new NonNegativeLasso(columns, 1)
            .solve(new double[] {-6, 5, 1, -4}, new double[] {2, 2, 2, 2}, new double[4], 0.01);
    assertThat(solution.converged()).isTrue();
    assertThat(solution.amounts()).containsExactly(new double[] {-2, 3, 0, 0}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void meetsTheConditionsOfTheOptimumFromAnyStart(int seed) {
    Random random = new Random(seed);
    double[][] columns = new double[90][];
    Arrays.setAll(columns, j -> random.doubles(30, -0.3, 1).toArray());
    double[] data = random.doubles(30, 0, 20).toArray();
    double[] penalties = random.doubles(90, 0.5, 2).toArray();
    double[] start = random.doubles(90, -3, 1).map(v -> Math.max(0, v)).toArray();
    double[] amounts =
        new NonNegativeLasso(columns, 3).solve(data, penalties, start, 0.01).amounts();
    double[] residual = data.clone();
    Matrices.addCombination(Vectors.times(-1, amounts), columns, residual);
    for (int j = 0; j < columns.length; j++) {
      double pull = Vectors.dot(columns[j], residual);
      if (j < 3) {
        assertThat(pull).isCloseTo(penalties[j] * amounts[j], within(1e-5));
      } else if (amounts[j] > 0) {
        assertThat(pull).isCloseTo(penalties[j], within(1e-5));
      } else {
        assertThat(amounts[j]).isZero();
        assertThat(pull).isLessThan(1.011 * penalties[j]);
      }
    }
  }
}
