package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.HardSpectrum;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class SteepDecayTest {
  private static final HardSpectrum DECAY = HardSpectrum.STEEP_DECAY;

  /** The bound is a third of the tallest band; a fit that misses the decay errs by thousands. */
  @ParameterizedTest
  @ValueSource(strings = {"erpls", "erpls scope=pixel", "agdpls"})
  void aChosenLambdaFollowsADecayAtEitherEnd(String step) {
    for (int seed = 0; seed < 4; seed++) {
      Truth truth = DECAY.truth(seed);
      double[] measured = seed % 2 == 0 ? truth.measured() : reversed(truth.measured());
      double[] expected = seed % 2 == 0 ? truth.baseline() : reversed(truth.baseline());
      assertThat(Runs.largestDifference(Runs.removed("baseline." + step, measured), expected))
          .as("seed %d", seed)
          .isLessThan(150);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"erpls guard=false", "arpls lambda=1e8", "aspls lambda=1e10"})
  void aFitThatPassesUnderADecayIsReportedOnce(String step) {
    Cube input = Cube.of(DECAY.axis(), DECAY.truth(0).measured());
    assertThat(Runs.run("baseline." + step, input).report().lines())
        .filteredOn(line -> line.contains("kept a raised end"))
        .hasSize(1);
  }

  @Test
  void aBandAtAnEndIsNotTakenForADecay() {
    double[] x = Axis.channels(1000).values();
    Truth truth =
        PlainSpectra.withWhiteNoise(
            Band.sum(List.of(Band.gaussian(990, 25, 100), Band.gaussian(400, 8, 100)), x),
            Vectors.times(0.05, x),
            1,
            1);
    assertThat(
            Runs.run("baseline.arpls", Cube.of(Axis.channels(1000), truth.measured()))
                .report()
                .lines())
        .isEmpty();
    assertThat(Vectors.rmse(Runs.removed("baseline.erpls", truth.measured()), truth.baseline()))
        .isLessThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"erpls", "agdpls", "arpls choose=cross-validation", "arpls choose=l-curve"})
  void measuredFluorescenceIsFollowedToItsEnd(String step) {
    double[] corrected =
        Runs.run(
                "axis.crop regions=400-3200\nbaseline." + step,
                Shared.open("labspec/single_algae.txt"))
            .cube()
            .spectrum(0);
    assertThat(Robust.quantile(corrected, 1)).isBetween(380.0, 480.0);
    assertThat(Robust.median(Arrays.copyOf(corrected, 30))).isBetween(-40.0, 40.0);
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(c -> values[values.length - 1 - c])
        .toArray();
  }
}
