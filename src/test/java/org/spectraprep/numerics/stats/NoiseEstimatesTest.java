package org.spectraprep.numerics.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NoiseEstimatesTest {
  @Test
  void everyEstimateFindsWhiteNoiseOnASlope() {
    Random random = new Random(1);
    double[] y = new double[20_000];
    Arrays.setAll(y, c -> c + 3 * random.nextGaussian());
    assertThat(
            new double[] {
              NoiseEstimates.fromFirstDifferences(y),
              NoiseEstimates.fromSecondDifferences(y),
              NoiseEstimates.fromSecondDifferencesAtLag(y, 2),
              NoiseEstimates.fromSpacedDifferences(y),
              NoiseEstimates.modelFromSpacedDifferences(y).sd(10_000)
            })
        .containsExactly(new double[] {3, 3, 3, 3, 3}, within(0.15));
  }
}
