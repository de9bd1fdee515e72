package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.PaperSpectra;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class SgIterativeTest {
  private static final double NOISE = 0.01;

  @Test
  void isWithinTheNoiseOfTheTruthOnEverySeed() {
    for (int seed = 0; seed < 5; seed++) {
      Truth truth = PaperSpectra.emission(seed);
      assertThat(
              Vectors.rmse(
                  Runs.removed("baseline.sg-iterative", truth.measured()), truth.baseline()))
          .isLessThan(NOISE);
    }
  }

  @Test
  void liftsTheBaselineFromTheLowestPointsToTheMiddleOfTheNoise() {
    double[] noise =
        PlainSpectra.withWhiteNoise(new double[2000], new double[2000], NOISE, 1).measured();
    assertThat(mean(Runs.removed("baseline.sg-iterative lift=false", noise)))
        .isLessThan(-0.7 * NOISE);
    assertThat(mean(Runs.removed("baseline.sg-iterative", noise)))
        .isBetween(-0.15 * NOISE, 0.15 * NOISE);
  }

  @Test
  void thePapersFirstRoundSmoothsTheLowestPoints() {
    double[] parabola = IntStream.range(0, 200).mapToDouble(c -> Math.pow(c / 100.0, 2)).toArray();
    double[] combed = IntStream.range(0, 200).mapToDouble(c -> parabola[c] + 5 * (c % 2)).toArray();
    double[] baseline =
        Runs.removed(
            "baseline.sg-iterative variant=paper lift=false iterations=1 lowest=16", combed);
    assertThat(
            Runs.largestDifference(
                Arrays.copyOfRange(baseline, 10, 180), Arrays.copyOfRange(parabola, 10, 180)))
        .isLessThan(1e-4);
  }

  @Test
  void stopsAndSaysSoWhenTheRuleNeverFires() {
    Cube input = Cube.of(Axis.channels(2000), PaperSpectra.emission(1).measured());
    assertThat(Runs.run("baseline.sg-iterative variant=paper", input).report().lines())
        .singleElement()
        .asString()
        .contains(StepContext.NOT_CONVERGED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"libs_wide.txt", "libs_ore_10_shots.txt", "libs_andor_series.asc"})
  void runsAlongTheFeetOfRealLines(String file) {
    double[] corrected =
        Runs.corrected("baseline.sg-iterative", Shared.open("text/" + file).spectrum(0));
    assertThat((double) Arrays.stream(corrected).filter(v -> v < 0).count() / corrected.length)
        .isBetween(0.1, 0.55);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
