package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.simulation.PaperSpectra;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class SgIterativeTest {
  private static final double NOISE = 0.01;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void isWellWithinTheNoiseOfTheTruthAndDigsNoHole(int seed) {
    Truth truth = PaperSpectra.emission(seed);
    double[] baseline = Runs.removed("baseline.sg-iterative", truth.measured());
    assertThat(Vectors.rmse(baseline, truth.baseline())).isLessThan(0.3 * NOISE);
    assertThat(Runs.largestDifference(baseline, truth.baseline())).isLessThan(1.1 * NOISE);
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

  /** Half of the noise lies below a true continuum, and less where lines crowd. */
  @ParameterizedTest
  @CsvSource({
    "libs_wide.txt, 0.015",
    "libs_ore_10_shots.txt, 0.015",
    "libs_andor_series.asc, 0.12"
  })
  void runsAlongTheFeetOfRealLines(String file, double deepest) {
    double[] measured = Shared.open("text/" + file).spectrum(0);
    double[] corrected = Runs.corrected("baseline.sg-iterative", measured);
    assertThat((double) Arrays.stream(corrected).filter(v -> v < 0).count() / corrected.length)
        .isBetween(0.2, 0.5);
    assertThat(Arrays.stream(corrected).min().orElseThrow())
        .isGreaterThan(-deepest * Runs.range(measured));
    assertThat(Runs.range(corrected)).isGreaterThan(0.85 * Runs.range(measured));
  }

  @Test
  void staysUnderTheValleysOfCrowdedLines() {
    double[] measured = Shared.open("text/libs_wide.txt").spectrum(0);
    double noise = NoiseEstimates.fromSecondDifferences(measured);
    double[] corrected = Runs.corrected("baseline.sg-iterative", measured);
    assertThat(Arrays.stream(corrected).filter(v -> v < -3 * noise).count())
        .isLessThan(Math.round(0.04 * corrected.length));
  }

  @Test
  void thePapersStepsAsPrintedSinkLessThanARunningMinimum() {
    Truth truth = PaperSpectra.emission(2);
    double literal = error("baseline.sg-iterative variant=literal lift=false", truth);
    assertThat(literal)
        .isLessThan(2.5 * NOISE)
        .isLessThan(0.7 * error("baseline.sg-iterative variant=paper lift=false", truth));
  }

  private static double error(String step, Truth truth) {
    return Vectors.rmse(Runs.removed(step, truth.measured()), truth.baseline());
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
