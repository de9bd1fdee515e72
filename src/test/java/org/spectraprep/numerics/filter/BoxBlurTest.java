package org.spectraprep.numerics.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.Vectors;

class BoxBlurTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, 12})
  void spreadsAnImpulseToTheWidthAskedFor(double sigma) {
    double[] impulse = new double[201];
    impulse[100] = 1;
    double[] blurred = BoxBlur.apply(impulse, sigma);
    double variance =
        IntStream.range(0, 201).mapToDouble(c -> blurred[c] * (c - 100) * (c - 100)).sum();
    assertThat(Vectors.sum(blurred)).isCloseTo(1, within(1e-12));
    assertThat(Math.sqrt(variance)).isCloseTo(sigma, within(0.02 * sigma));
  }

  @Test
  void keepsAConstantEvenWhenWiderThanTheValues() {
    assertThat(BoxBlur.apply(new double[] {4, 4, 4}, 30))
        .containsExactly(new double[] {4, 4, 4}, within(1e-12));
  }
}
