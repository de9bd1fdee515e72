package org.spectraprep.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.numerics.linalg.BandedCholesky;

class SplinesTest {
  @Test
  void aNaturalSplineGoesStraightOnBeyondItsEnds() {
    // Through (0,0), (1,1), (2,0) the first piece is 1.5 x - 0.5 x^3.
    assertThat(
            Splines.natural(
                new double[] {0, 1, 2}, new double[] {0, 1, 0}, new double[] {-1, 0.5, 1, 4}))
        .containsExactly(new double[] {-1.5, 0.6875, 1, -3}, within(1e-12));
    assertThat(Splines.natural(new double[] {0, 1}, new double[] {1, 3}, new double[] {3}))
        .containsExactly(new double[] {7}, within(1e-12));
  }

  @Test
  void bSplinesSumToOneAndFitACubicExactly() {
    double[] x = IntStream.range(0, 80).mapToDouble(i -> 2600 + i + 0.02 * i * i).toArray();
    double[] cubic = Arrays.stream(x).map(v -> Math.pow((v - 2680) / 100, 3)).toArray();
    double[] ones = Arrays.stream(x).map(v -> 1).toArray();
    BSplines basis = new BSplines(x, 6);
    assertThat(basis.evaluate(Arrays.copyOf(ones, basis.size())))
        .containsExactly(ones, within(1e-12));
    assertThat(basis.evaluate(new BandedCholesky(basis.gram(ones)).solve(basis.project(cubic))))
        .containsExactly(cubic, within(1e-9));
  }
}
