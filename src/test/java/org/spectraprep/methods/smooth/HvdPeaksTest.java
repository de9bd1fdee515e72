package org.spectraprep.methods.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.testing.Runs;

class HvdPeaksTest {
  @Test
  void rebuiltPeaksKeepTheirHeightAndLoseMostOfTheNoise() {
    double[] clean = PlainSpectra.bench(0, 1).measured();
    double[] noisy = PlainSpectra.bench(0.05, 1).measured();
    double[] rebuilt = Runs.corrected("smooth.hvd rebuild=peaks", noisy);
    assertThat(rebuilt[200]).isCloseTo(clean[200], within(0.05));
    assertThat(Vectors.rmse(rebuilt, clean))
        .isLessThan(0.3 * 0.05)
        .isLessThan(Vectors.rmse(Runs.corrected("smooth.hvd", noisy), clean));
  }
}
