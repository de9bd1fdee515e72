package org.spectraprep.methods.clean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.recipe.MethodsParagraph;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.Instrument;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.GlowingMap;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Spoiled;

class AutoBackgroundTest {
  private static final String CLEAN = "clean.raman spikes=false";
  private static final Cube MAP = GlowingMap.of(12, 12, 0);
  private static final Result CLEANED = Runs.run(CLEAN, MAP);

  @Test
  void removesIrregularFringesAndUnevenGainUnlessToldNotTo() {
    assertThat(GlowingMap.error(CLEANED.cube(), 0)).isLessThan(0.4);
    assertThat(Spoiled.report(CLEANED)).contains("fringes").doesNotContain("Warning");
    Result smooth = Runs.run(CLEAN + " fringes=never", MAP);
    assertThat(GlowingMap.error(smooth.cube(), 0)).isGreaterThan(2);
    assertThat(Spoiled.report(smooth)).doesNotContain("fringes");
  }

  @ParameterizedTest
  @CsvSource({"TABLET", "FLUORESCENT"})
  void cleansWhatARealInstrumentRecords(MapKind kind) {
    SimulatedMap map = new SimulatedMap(kind, Instrument.REAL, 20, 20, 512, 7);
    Cube result = Runs.run("clean.raman", map.measured()).cube();
    for (int p = 0; p < 400; p += 57) {
      Truth truth = map.truth(p);
      assertThat(Vectors.rmse(result.spectrum(p), truth.signal()))
          .isLessThan(0.8 * Robust.median(truth.noiseSd()));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {4.2, 5.5, 6.3, 7})
  void aRippleOfFewCyclesGoesAndTakesNoBandsAlong(double cycles) {
    SimulatedMap map = new SimulatedMap(MapKind.FLUORESCENT, 20, 20, 512, 301);
    Cube rippled =
        map.cube(
            truth -> {
              double[] values = truth.withoutSpikes();
              for (int c = 0; c < 512; c++) {
                values[c] += 0.02 * truth.baseline()[c] * Math.sin(2 * Math.PI * cycles * c / 512);
              }
              return values;
            });
    Cube result = Runs.run(CLEAN, rippled).cube();
    for (int p = 0; p < 400; p += 57) {
      Truth truth = map.truth(p);
      assertThat(Vectors.rmse(result.spectrum(p), truth.signal()))
          .isLessThan(0.4 * Robust.median(truth.noiseSd()));
    }
  }

  @Test
  void hardlyMovesWhenTheMapIsTurnedHalvedCroppedOrLosesItsUnit() {
    Cube whole = CLEANED.cube();
    Cube turned =
        Runs.run(
                CLEAN,
                Cube.of(MAP.geometry(), MAP.axis(), MAP.metadata(), p -> MAP.spectrum(143 - p)))
            .cube();
    Cube half = Runs.run(CLEAN, GlowingMap.of(12, 6, 0)).cube();
    Cube cropped = Runs.run("axis.crop regions=402-1800\n" + CLEAN, MAP).cube();
    Cube bare =
        Runs.run(
                CLEAN,
                new Cube(
                    MAP.geometry(), new Axis(MAP.axis().values(), ""), MAP.metadata(), MAP.store()))
            .cube();
    for (int p = 0; p < 72; p += 9) {
      double[] expected = whole.spectrum(p);
      assertThat(Vectors.rmse(turned.spectrum(143 - p), expected)).isLessThan(0.1);
      assertThat(Vectors.rmse(half.spectrum(p), expected)).isLessThan(0.5);
      assertThat(Vectors.rmse(cropped.spectrum(p), Arrays.copyOfRange(expected, 1, 400)))
          .isLessThan(0.2);
      assertThat(bare.spectrum(p)).containsExactly(expected);
    }
  }

  @Test
  void aStretchThatOneSpectrumAloneCoversDoesNotBendTheOthers() {
    Cube ragged =
        Cube.of(
            MAP.geometry(),
            MAP.axis(),
            MAP.metadata(),
            p -> {
              double[] spectrum = MAP.spectrum(p);
              Arrays.fill(spectrum, p == 5 ? 400 : 325, 400, Double.NaN);
              return spectrum;
            });
    Cube result = Runs.run(CLEAN, ragged).cube();
    for (int p = 0; p < 144; p += 9) {
      assertThat(
              Vectors.rmse(
                  Arrays.copyOf(result.spectrum(p), 325), Arrays.copyOf(GlowingMap.bands(p), 325)))
          .isLessThan(0.6);
    }
  }

  @Test
  void warnsWhereTheGlowCannotBeToldFromTheBands() {
    assertThat(Spoiled.report(Runs.run(CLEAN, GlowingMap.of(10, 10, 0, p -> 300))))
        .contains("Warning: the background is the same in every spectrum", "bare substrate");
    assertThat(
            Spoiled.report(
                Runs.run(CLEAN, GlowingMap.of(10, 10, 0, p -> 500 * GlowingMap.amounts(p)[0]))))
        .contains("Warning: the background rises and falls with the bands");
    assertThat(Spoiled.report(Runs.run(CLEAN, GlowingMap.of(1, 1, 0))))
        .contains("With fewer than 8 spectra")
        .doesNotContain("Warning");
  }

  @Test
  void theEdgeIsWhereTheUserSaysItIs() {
    Cube few = GlowingMap.of(3, 1, 0);
    double[] edge = Runs.run(CLEAN + " edge=500", few).cube().spectrum(0);
    double[] notch = Runs.run(CLEAN + " edge=700-750", few).cube().spectrum(0);
    for (int c = 0; c < 400; c++) {
      double x = GlowingMap.AXIS.value(c);
      assertThat(edge[c] == 0).isEqualTo(x < 500);
      assertThat(notch[c] == 0).isEqualTo(x >= 700 && x < 750);
    }
    assertThatThrownBy(() -> Recipe.parse("baseline.auto edge=left"))
        .hasMessageContaining("auto, none");
  }

  @ParameterizedTest
  @CsvSource({"-520, 0", "152, 100"})
  void keepsABandBeyondTheNotchOrJustAboveTheEdge(double center, double opening) {
    Axis axis = Axis.even(opening == 0 ? -1000 : 0, 1300, 600, Axis.WAVENUMBER);
    double[] light =
        Arrays.stream(axis.values())
            .map(
                x ->
                    (300 + 2000 * Spoiled.band(x, center, 14) + 900 * Spoiled.band(x, 520, 14))
                        / (1 + Math.exp(((opening == 0 ? 70 : opening) - Math.abs(x)) / 3)))
            .toArray();
    double[] measured = PlainSpectra.withWhiteNoise(light, new double[600], 5, 1).measured();
    int c = axis.nearestChannel(center);
    assertThat(Runs.corrected(CLEAN, axis, measured)[c]).isCloseTo(light[c] - 300, within(100.0));
    assertThat(Runs.corrected(CLEAN + " edge=none", axis, measured)).doesNotContain(0.0);
  }

  @Test
  void neighboursKeepAStrainGradientThatNoPixelShows() {
    Axis axis = Axis.even(1200, 2000, 400, Axis.WAVENUMBER);
    IntFunction<double[]> graphene =
        p ->
            Band.sum(
                List.of(new Band(1582 + 3 * (p % 24 / 23.0 - 0.5), 30, 120, 1)), axis.values());
    Cube map =
        Cube.of(
            Geometry.of(24, 24),
            axis,
            Metadata.named("graphene"),
            p -> PlainSpectra.withWhiteNoise(graphene.apply(p), new double[400], 15, p).measured());
    Cube result = Runs.run("smooth.auto", map).cube();
    double[] change = graphene.apply(23);
    Rows.subtract(change, graphene.apply(0), change, 400);
    double kept = 0;
    double whole = 0;
    for (int p = 0; p < map.pixels(); p++) {
      kept += (p % 24 - 11.5) * Vectors.dot(result.spectrum(p), change);
      whole += (p % 24 - 11.5) * Vectors.dot(graphene.apply(p), change);
    }
    assertThat(kept / whole).isBetween(0.8, 1.15);
    assertThat(Spoiled.report(Runs.run("smooth.auto neighbors=false", map)))
        .doesNotContain("neighbouring");
  }

  @Test
  void theReportHasOneNoiseFigureAndNamesTheMap() {
    assertThat(Runs.run("clean.raman", GlowingMap.of(6, 6, 0)).report().lines())
        .filteredOn(line -> line.contains("noise sd"))
        .singleElement()
        .asString()
        .contains("'glowing'");
  }

  @Test
  void theMethodsParagraphDescribesOnlyWhatWasDone() {
    assertThat(MethodsParagraph.of(Recipe.parse("clean.raman"), "1"))
        .contains("cosmic rays", "principal components [1]", "[1] Green", "fringes", "Capon")
        .doesNotContain("[#]");
    assertThat(MethodsParagraph.of(Recipe.parse("clean.raman noise=false fringes=never"), "1"))
        .contains("penalized spline [1]")
        .doesNotContain("Capon", "Green");
  }
}
