package org.spectraprep.methods.scatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectraprep.testing.Runs;

class LocalSnvTest {
  @Test
  void eachSegmentLosesItsOwnGainAndOffset() {
    assertThat(Runs.corrected("scatter.local-snv segments=2", new double[] {1, 2, 3, 70, 50, 60}))
        .containsExactly(new double[] {-1, 0, 1, 1, -1, 0}, within(1e-6));
  }
}
