package org.spectraprep.methods.derivative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.testing.Runs;

class FractionalSavitzkyGolayTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void wholeOrdersAreTheUsualDerivatives(int order) {
    double[] spectrum = PlainSpectra.bench(0.01, 1).measured();
    String keys = " window=11 order=3 derivative=" + order;
    assertThat(Runs.corrected("derivative.fractional-savgol" + keys, spectrum))
        .containsExactly(Runs.corrected("derivative.savgol" + keys, spectrum), within(1e-7));
  }

  /** The window around channel 6 starts at 1, so the integral starts at 0. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 1.6})
  void aParabolaGivesItsRiemannLiouvilleDerivative(double order) {
    double[] parabola = IntStream.rangeClosed(1, 30).mapToDouble(x -> x * x).toArray();
    assertThat(Runs.corrected("derivative.fractional-savgol derivative=" + order, parabola)[5])
        .isCloseTo(2 / Gamma.gamma(3 - order) * Math.pow(6, 2 - order), within(1e-4));
  }
}
