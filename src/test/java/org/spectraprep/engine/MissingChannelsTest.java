package org.spectraprep.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Spoiled;

class MissingChannelsTest {
  @Test
  void aLearningStepSeesHolesFilledFromTheOtherSpectraWithNoiseLikeTheirs() {
    Cube holed = Spoiled.map(64, (p, y) -> Arrays.fill(y, 140, p % 2 == 0 ? 160 : 140, Double.NaN));
    double[][] truth = Spoiled.spectra(64);
    List<Double> errors = new ArrayList<>();
    LearningStep learner =
        (spectra, context) -> {
          double[][] seen = spectra.sample(64).spectra();
          for (int p = 0; p < 64; p += 2) {
            errors.add(
                Vectors.rmse(
                    Arrays.copyOfRange(seen[p], 140, 160), Arrays.copyOfRange(truth[p], 140, 160)));
          }
          return SpectrumStep.UNCHANGED;
        };

    Engine.standard().run(holed, List.of(Stage.of("test", learner)));

    // The hole holds a band of 100 sd. Two draws of the noise differ by 1.41 sd.
    assertThat(errors.stream().mapToDouble(e -> e / Spoiled.SD).average().orElseThrow())
        .isBetween(1.2, 2.0);
  }

  @Test
  void aChannelThatOneSpectrumInManyHasIsKept() {
    Cube cube =
        Cube.of(
            Geometry.of(50, 40),
            Axis.channels(3),
            Metadata.named("x"),
            p -> new double[] {p, p == 1234 ? 7 : Double.NaN, 1});
    LearningStep learner = (spectra, context) -> SpectrumStep.UNCHANGED;

    Result result = Engine.standard().run(cube, List.of(Stage.of("test", learner)));

    assertThat(result.cube().spectrum(1234)).containsExactly(1234, 7, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"baseline.arpls", "smooth.savgol", "derivative.savgol", "scatter.snv"})
  void aWideHoleInOneSpectrumCountsAsCroppedThereAndLeavesTheOthersAlone(String step) {
    Cube holed = Spoiled.map(8, (p, y) -> Arrays.fill(y, 200, p == 3 ? 250 : 200, Double.NaN));

    Cube result = Runs.run(step, holed).cube();

    assertThat(Arrays.stream(result.spectrum(3)).filter(Double::isFinite).toArray())
        .isEqualTo(
            Runs.run("axis.crop regions=400-1196,1400-1796\n" + step, Spoiled.map(8))
                .cube()
                .spectrum(3));
    assertThat(result.spectrum(4)).isEqualTo(Runs.run(step, Spoiled.map(8)).cube().spectrum(4));
  }

  @Test
  void aSpectrumThatLacksTheBandIsNotNormalizedByABridge() {
    Cube holed = Spoiled.map(8, (p, y) -> Arrays.fill(y, 130, p == 3 ? 170 : 130, Double.NaN));

    Result result = Runs.run("normalize.band regions=990-1010", holed);

    assertThat(Arrays.stream(result.cube().spectrum(3)).filter(Double::isFinite)).isEmpty();
    assertThat(Spoiled.report(result)).contains("1 of 8 spectra lack channels");
  }

  @Test
  void aStretchTooShortForTheStepIsNamedAndResamplingInventsNothingInAGap() {
    String crop = "axis.crop regions=400-1000,1500-1508\n";

    Result smoothed = Runs.run(crop + "smooth.savgol", Spoiled.map(1));
    Cube resampled = Runs.run(crop + "axis.resample step=4", Spoiled.map(1)).cube();

    assertThat(Spoiled.report(smoothed)).contains("From 1500 to 1508 cm-1: This stretch is NaN");
    assertThat(Holes.spans(Holes.of(resampled.spectrum(0))))
        .containsExactly(new Holes.Span(151, 275));
  }

  @Test
  void eachStretchGetsItsOwnRegions() {
    Cube cut = Runs.run("axis.crop regions=400-900,1200-1796", Spoiled.map(1)).cube();

    double[] both =
        Runs.run("baseline.polynomial order=1 regions=400-500,850-900,1200-1300,1700-1796", cut)
            .cube()
            .spectrum(0);

    assertThat(both)
        .startsWith(
            Runs.run(
                    "axis.crop regions=400-900\nbaseline.polynomial order=1 regions=400-500,850-900",
                    cut)
                .cube()
                .spectrum(0));
    assertThat(Spoiled.report(Runs.run("baseline.polynomial order=1 regions=400-500", cut)))
        .contains("fitted as one");
  }
}
