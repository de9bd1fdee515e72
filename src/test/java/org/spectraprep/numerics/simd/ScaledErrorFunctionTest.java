package org.spectraprep.numerics.simd;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.spectraprep.spectra.Axis;

class ScaledErrorFunctionTest {
  @Test
  void matchesCommonsMath() {
    double[] x = Axis.even(-20, 7, 109, "").values();
    double[] actual = x.clone();
    new ScaledErrorFunction(x.length).apply(actual, x.length);
    for (int i = 0; i < x.length; i++) {
      assertThat(actual[i] / (Math.exp(x[i] * x[i]) * Erf.erfc(-x[i])))
          .isBetween(1 - 2e-5, 1 + 2e-5);
    }
  }
}
