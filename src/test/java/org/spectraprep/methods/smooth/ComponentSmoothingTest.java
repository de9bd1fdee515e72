package org.spectraprep.methods.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.engine.Result;
import org.spectraprep.simulation.Band;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.testing.Runs;

class ComponentSmoothingTest {
  private static final int CHANNELS = 120;
  private static final int COUNT = 300;

  @Test
  void pcaFindsTheRankAndLeavesTheNoiseThatTheoryPredicts() {
    Result result = Runs.run("smooth.pca", noisy(c -> 1));
    assertThat(result.report().lines())
        .anyMatch(line -> line.contains("the mean and 2 components"));
    assertThat(error(result.cube(), c -> 1))
        .isCloseTo(Math.sqrt(2.0 / CHANNELS + 3.0 / COUNT), within(0.02));
  }

  @Test
  void mnfIsNotMisledByNoisyChannels() {
    IntToDoubleFunction sd = c -> c % 17 == 3 ? 40 : 1;
    Result result = Runs.run("smooth.mnf", noisy(sd));
    assertThat(result.report().lines())
        .anyMatch(line -> line.contains("the mean and 2 components"));
    assertThat(error(result.cube(), sd)).isLessThan(0.2);
    assertThat(error(Runs.run("smooth.pca components=2", noisy(sd)).cube(), sd)).isGreaterThan(0.6);
  }

  @Test
  void oneSpectrumIsRefusedWithTheWayOut() {
    assertThatThrownBy(() -> Runs.corrected("smooth.mnf", truth(0)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("smooth.auto");
  }

  private static double[] truth(int pixel) {
    Random random = new Random(new SplittableRandom(pixel).nextLong());
    List<Band> bands =
        List.of(
            Band.gaussian(30, 4, random.nextDouble(30)),
            Band.gaussian(80, 6, random.nextDouble(20)),
            Band.gaussian(50, 50, 100));
    return Band.sum(bands, Axis.channels(CHANNELS).values());
  }

  private static Cube noisy(IntToDoubleFunction sd) {
    Random random = new Random(1);
    double[][] spectra =
        IntStream.range(0, COUNT).mapToObj(ComponentSmoothingTest::truth).toArray(double[][]::new);
    for (double[] spectrum : spectra) {
      Arrays.setAll(spectrum, c -> spectrum[c] + sd.applyAsDouble(c) * random.nextGaussian());
    }
    return Cube.of(Axis.channels(CHANNELS), spectra);
  }

  private static double error(Cube result, IntToDoubleFunction sd) {
    double squares = 0;
    for (int p = 0; p < COUNT; p++) {
      double[] spectrum = result.spectrum(p);
      double[] truth = truth(p);
      squares +=
          IntStream.range(0, CHANNELS)
              .mapToDouble(c -> Math.pow((spectrum[c] - truth[c]) / sd.applyAsDouble(c), 2))
              .sum();
    }
    return Math.sqrt(squares / COUNT / CHANNELS);
  }
}
