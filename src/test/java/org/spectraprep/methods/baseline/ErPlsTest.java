package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.engine.Report;
import org.spectraprep.engine.Result;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PaperSpectra;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Tile;
import org.spectraprep.testing.Runs;

class ErPlsTest {
  private static final ErPls PER_PIXEL = new ErPls(0.5, Convergence.DEFAULT);

  @ParameterizedTest
  @CsvSource({"false, 30, 0.0061", "false, 25, 0.0098", "true, 30, 0.008", "true, 25, 0.0115"})
  void meetsThePapersErrors(boolean sine, double decibels, double bound) {
    IntFunction<Truth> spectra = seed -> PaperSpectra.infrared(sine, decibels, 1300, seed);
    assertThat(medianError("baseline.erpls", 25, spectra)).isLessThanOrEqualTo(bound);
    Tile map =
        Tile.of(
            Axis.channels(1300),
            IntStream.range(0, 25)
                .mapToObj(seed -> spectra.apply(seed).measured())
                .toArray(double[][]::new));
    Tile fits = PER_PIXEL.estimate(map, StepContext.NONE);
    double[] truth = spectra.apply(0).baseline();
    assertThat(
            Robust.median(
                IntStream.range(0, 25)
                    .mapToDouble(p -> Vectors.rmse(fits.spectrum(p), truth))
                    .toArray()))
        .isLessThanOrEqualTo(bound);
  }

  @Test
  void copesWithASpectrumThatEndsOnAPeak() {
    IntFunction<Truth> cutShort = seed -> PaperSpectra.infrared(false, 30, 1200, seed);
    double error = medianError("baseline.erpls", 5, cutShort);
    assertThat(error)
        .isLessThan(0.01)
        .isLessThan(medianError("baseline.erpls extend=high", 5, cutShort));
  }

  @Test
  void followsFluorescenceThirtyTimesAsHighAsTheBands() {
    Truth truth = new SimulatedMap(MapKind.FLUORESCENT, 3, 2, 1024, 3).truth(0);
    assertThat(Vectors.rmse(PER_PIXEL.estimate(truth.withoutSpikes()), truth.baseline()))
        .isLessThan(2 * Robust.median(truth.noiseSd()));
  }

  @Test
  void aSpectrumShowsTheCurveWhoseLowestPointItChose() {
    double[] spectrum = PlainSpectra.bench(0.01, 1).measured();
    Result result = Runs.run("baseline.erpls", Cube.of(Axis.channels(1000), spectrum));
    Curve curve = result.report().curves().get(0);
    int lowest = IntStream.range(0, 37).reduce(0, (a, b) -> curve.y()[b] < curve.y()[a] ? b : a);
    double lambda = Math.pow(10, curve.x()[lowest]);
    assertThat(curve.x()).hasSize(37).startsWith(3).endsWith(12);
    assertThat(result.report().lines())
        .containsExactly("baseline.erpls: Chose lambda=" + Numbers.rounded(lambda, 3) + ".");
    assertThat(result.cube().spectrum(0))
        .isEqualTo(Runs.corrected("baseline.aspls lambda=" + lambda, spectrum));
  }

  @Test
  void aMapGetsALambdaImageAndNoWarnings() {
    Cube map = new SimulatedMap(MapKind.TABLET, 3, 2, 300, 1).measured();
    Report report = Runs.run("baseline.erpls scope=pixel", map).report();
    Picture.Plane image = report.quality().orElseThrow().planes().get(0);
    assertThat(report.lines()).isEmpty();
    assertThat(image.label()).endsWith("lambda");
    for (int p = 0; p < map.pixels(); p++) {
      double lambda = Math.pow(10, Math.round(4 * Math.log10(image.values()[p])) / 4.0);
      assertThat(PER_PIXEL.estimate(map.spectrum(p)))
          .isEqualTo(new AsPls(lambda, 0.5, Convergence.DEFAULT).estimate(map.spectrum(p)));
    }
  }

  private static double medianError(String step, int seeds, IntFunction<Truth> spectra) {
    return Robust.median(
        IntStream.range(0, seeds)
            .mapToObj(spectra)
            .mapToDouble(
                truth -> Vectors.rmse(Runs.removed(step, truth.measured()), truth.baseline()))
            .toArray());
  }
}
