package org.spectraprep.methods.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class L2NormTest {
  @Test
  void scalesToUnitLength() {
    assertThat(new L2Norm().apply(new double[] {3, -4}))
        .containsExactly(new double[] {0.6, -0.8}, within(1e-15));
  }
}
