package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.HardSpectrum;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;

/** The keys that choose lambda, place knots, weigh derivatives and subtract a solvent. */
class BaselineVariantsTest {
  private static final double[] X = Axis.channels(1000).values();

  @ParameterizedTest
  @ValueSource(strings = {"cross-validation", "l-curve"})
  void aChosenLambdaReplacesAFarTooStiffOne(String criterion) {
    Truth truth = PlainSpectra.bench(0.01, 1);
    assertThat(error("arpls lambda=1e12", truth)).isGreaterThan(0.05);
    assertThat(error("arpls lambda=1e12 choose=" + criterion, truth)).isLessThan(0.01);
  }

  @Test
  void crossValidationTakesASupplerFitForAWavierBackground() {
    double[] waves = Arrays.stream(X).map(c -> Math.sin(c / 45)).toArray();
    Truth truth =
        PlainSpectra.withWhiteNoise(Band.sum(List.of(Band.gaussian(500, 3, 1)), X), waves, 0.01, 1);
    assertThat(error("arpls choose=cross-validation", truth))
        .isLessThan(0.02)
        .isLessThan(error("arpls", truth) / 5);
  }

  @Test
  void crossValidationSmoothsNearlyAsWellAsTheBestLambda() {
    Truth truth = PlainSpectra.bench(0.05, 1);
    double[] clean = PlainSpectra.bench(0, 1).measured();
    double best =
        IntStream.range(0, 20)
            .mapToDouble(
                i ->
                    Vectors.rmse(
                        Runs.corrected(
                            "smooth.whittaker lambda=" + Math.pow(10, i / 4.0), truth.measured()),
                        clean))
            .min()
            .orElseThrow();
    assertThat(
            Vectors.rmse(
                Runs.corrected("smooth.whittaker choose=cross-validation", truth.measured()),
                clean))
        .isLessThan(1.1 * best);
  }

  @Test
  void adaptiveKnotsFollowANarrowHump() {
    Truth truth =
        PlainSpectra.withWhiteNoise(
            Band.sum(List.of(Band.gaussian(700, 4, 1), Band.gaussian(850, 4, 1)), X),
            Band.sum(List.of(Band.gaussian(250, 50, 2)), X),
            0.01,
            1);
    assertThat(error("bspline knots=8 placement=adaptive", truth))
        .isLessThan(error("bspline knots=8", truth) / 2);
  }

  @Test
  void derivativeWeightsKeepTheBaselineOutOfFaintBands() {
    Truth truth =
        PlainSpectra.withWhiteNoise(
            Band.sum(IntStream.range(1, 20).mapToObj(i -> Band.gaussian(50 * i, 5, 3)).toList(), X),
            Vectors.times(0.01, X),
            1,
            1);
    assertThat(error("agdpls lambda=1e6 weights=derivatives", truth))
        .isLessThan(0.85 * error("arpls lambda=1e6", truth));
  }

  @Test
  void piecewisePolynomialsMeetAtTheirCuts() {
    HardSpectrum cell = HardSpectrum.CROWDED_CELL;
    Cube input = Cube.of(cell.axis(), cell.truth(0).measured());
    double[] baseline = input.minus(Runs.run("baseline.piecewise", input).cube()).spectrum(0);
    assertThat(Arrays.stream(Vectors.differences(baseline)).map(Math::abs).max().orElseThrow())
        .isLessThan(0.01 * Runs.range(input.spectrum(0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " regions=1-250,350-1000"})
  void aSolventGoesWithTheBaseline(String regions, @TempDir Path folder) throws IOException {
    double[] solvent = Band.sum(List.of(Band.gaussian(320, 25, 3), Band.gaussian(800, 40, 20)), X);
    double[] solute = Band.sum(List.of(Band.gaussian(300, 6, 1)), X);
    Path file = folder.resolve("solvent.csv");
    Files.write(file, IntStream.range(0, 1000).mapToObj(c -> X[c] + "," + solvent[c]).toList());
    Cube set =
        Cube.of(
            Geometry.of(6, 1),
            Axis.even(1, 1000, 1000, ""),
            Metadata.named("solutions"),
            p ->
                PlainSpectra.withWhiteNoise(
                        solute,
                        IntStream.range(0, 1000)
                            .mapToDouble(c -> (0.5 + 0.2 * p) * solvent[c] + p * c / 300.0)
                            .toArray(),
                        0.01,
                        p)
                    .measured());
    Cube result = Runs.run("baseline.svd solvent=[" + file + "]" + regions, set).cube();
    for (int p = 0; p < set.pixels(); p++) {
      assertThat(Vectors.rmse(result.spectrum(p), solute)).isLessThan(0.015);
    }
  }

  private static double error(String step, Truth truth) {
    return Vectors.rmse(Runs.removed("baseline." + step, truth.measured()), truth.baseline());
  }
}
