package org.spectraprep.numerics.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WhitenedSvdTest {
  @Test
  void oneShapeUnderShotNoiseLeavesTheSecondValueAtTheNoiseEdge() {
    Random random = new Random(1);
    double[][] spectra = new double[300][100];
    for (double[] spectrum : spectra) {
      double brightness = 100 + 900 * random.nextDouble();
      Arrays.setAll(
          spectrum,
          c -> brightness * (1 + c) + Math.sqrt(brightness * (1 + c)) * random.nextGaussian());
    }
    WhitenedSvd svd = WhitenedSvd.of(spectra, new NoiseModel(0, 1, 1));
    double[] values = svd.leading(2, () -> {}).values();
    assertThat(values[0]).isGreaterThan(100 * svd.noiseEdge());
    assertThat(values[1] / svd.noiseEdge()).isCloseTo(1, within(0.1));
  }
}
