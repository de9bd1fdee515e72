package org.spectraprep.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PseudoVoigtTest {
  @Test
  void everyMixtureHasHalfItsHeightAtHalfItsWidth() {
    for (double share : new double[] {0, 0.3, 1}) {
      PseudoVoigt band = new PseudoVoigt(100, 8, share);
      assertThat(band.at(100)).isCloseTo(1, within(1e-15));
      assertThat(band.at(96)).isCloseTo(0.5, within(1e-15));
      assertThat(band.truncatedAt(104, 4)).isCloseTo(0.5, within(1e-15));
      assertThat(band.truncatedAt(120, 4)).isCloseTo(share / 26, within(1e-15));
    }
  }
}
