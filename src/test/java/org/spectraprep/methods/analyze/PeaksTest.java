package org.spectraprep.methods.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.TwoPeaks;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class PeaksTest {
  private static final String BOTH = "analyze.peaks peaks=1580,1620";
  private static final TwoPeaks MAP = TwoPeaks.of(400, p -> 50, p -> 10);

  /** The root mean square of the errors, each in units of its stated sd. */
  private static double scatter(Analysis fit, String name, IntToDoubleFunction truth) {
    double[] values = fit.get(name);
    double[] sd = fit.get(name + "_sd");
    return Math.sqrt(
        IntStream.range(0, sd.length)
            .mapToDouble(p -> Math.pow((values[p] - truth.applyAsDouble(p)) / sd[p], 2))
            .average()
            .orElseThrow());
  }

  private static Cube each(IntFunction<DoubleUnaryOperator> spectra, int count) {
    return Cube.of(
        Geometry.of(count, 1),
        TwoPeaks.AXIS,
        Metadata.named("map"),
        p -> Arrays.stream(TwoPeaks.AXIS.values()).map(spectra.apply(p)).toArray());
  }

  private static double lorentz(double x, double position, double width) {
    return 1 / (1 + Math.pow(2 * (x - position) / width, 2));
  }

  @Test
  void everyQuantityScattersAboutTheTruthByItsSd() {
    Analysis fit = Analysis.of(BOTH, MAP.cube());
    assertThat(
            List.of(
                scatter(fit, "position_1", p -> MAP.positions()[0][p]),
                scatter(fit, "position_2", p -> MAP.positions()[1][p]),
                scatter(fit, "width_1", p -> 16),
                scatter(fit, "height_2", p -> 10),
                scatter(fit, "area_1", p -> 50 * 8 * Math.PI)))
        .allMatch(ratio -> ratio > 0.85 && ratio < 1.15);
    assertThat(fit.median("misfit")).isCloseTo(1, within(0.05));
    // The Cramér-Rao bound of a lone Lorentzian: the root of (2 width spacing / π), over the
    // height.
    assertThat(Vectors.rmse(fit.get("position_1"), MAP.positions()[0]))
        .isLessThan(1.1 * Math.sqrt(2 * 16 / Math.PI) / 50);
  }

  @Test
  void theSdAllowsForShotNoise() {
    Random random = new Random(1);
    Cube map =
        each(
            p ->
                x -> {
                  double photons = 20 + 2000 * lorentz(x, 1590, 16);
                  return photons + Math.sqrt(photons) * random.nextGaussian();
                },
            300);
    assertThat(scatter(Analysis.of("analyze.peaks", map), "position_1", p -> 1590))
        .isBetween(0.85, 1.15);
  }

  @Test
  void eachShapeRecoversItsOwnBand() {
    DoubleUnaryOperator gauss = u -> Math.pow(2, -u * u);
    Analysis gaussian = fit("gauss", gauss);
    assertThat(gaussian.median("area_1")).isCloseTo(100 * 16 * 1.0645, withinPercentage(0.5));
    Analysis voigt = fit("pseudo-voigt", u -> 0.3 / (1 + u * u) + 0.7 * gauss.applyAsDouble(u));
    assertThat(voigt.median("lorentzian_1")).isCloseTo(0.3, within(0.02));
    Analysis fano = fit("breit-wigner-fano", u -> Math.pow(1 - u / 8, 2) / (1 + u * u));
    assertThat(fano.median("asymmetry_1")).isCloseTo(-0.125, within(0.005));
    assertThat(List.of(gaussian, voigt, fano))
        .allSatisfy(fit -> assertThat(fit.median("width_2")).isCloseTo(12, within(0.15)));
    assertThat(fit("lorentz", gauss).report()).contains("fitted worse than their noise allows");
  }

  private static Analysis fit(String shape, DoubleUnaryOperator profile) {
    return Analysis.of(
        BOTH + " shape=" + shape, TwoPeaks.of(60, p -> 100, p -> 60, profile).cube());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "smooth.savgol\n", "smooth.pca\n"})
  void aPeakThatIsNotThereHasNoPosition(String before) {
    Analysis fit = Analysis.of(before + BOTH, TwoPeaks.of(400, p -> 30, p -> p % 2 * 15).cube());
    double[] position = fit.get("position_2");
    assertThat(IntStream.range(0, 200).filter(i -> Double.isFinite(position[2 * i])).count())
        .isLessThan(6);
    assertThat(IntStream.range(0, 200).filter(i -> Double.isNaN(position[2 * i + 1]))).isEmpty();
    assertThat(fit.report()).contains("show no peak 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"clean.raman", "smooth.pca", "smooth.savgol"})
  void denoisedSpectraGetNoSdEvenWithoutTheirHistory(String step) {
    Cube denoised = Runs.run(step, MAP.cube()).cube();
    for (Cube input : List.of(denoised, denoised.with(Metadata.named("exported")))) {
      Analysis fit = Analysis.of(BOTH, input);
      assertThat(Arrays.stream(fit.get("position_1_sd"))).containsOnly(Double.NaN);
      assertThat(Vectors.rmse(fit.get("position_1"), MAP.positions()[0])).isLessThan(0.2);
      assertThat(fit.report()).contains("No sd can be given");
    }
  }

  @Test
  void aRemovedBaselineKeepsTheSdAndIsMentioned() {
    Analysis fit = Analysis.of("clean.raman noise=false\n" + BOTH, MAP.cube());
    assertThat(scatter(fit, "position_1", p -> MAP.positions()[0][p])).isBetween(0.8, 1.25);
    assertThat(fit.report()).contains("A baseline was removed");
  }

  @Test
  void peaksAreFoundInTheMeanAndAnUnnamedOneDoesNotPull() {
    assertThat(Analysis.of("analyze.peaks", MAP.cube()).median("position_2"))
        .isCloseTo(1620, within(0.5));
    assertThat(
            scatter(
                Analysis.of("analyze.peaks peaks=1620", MAP.cube()),
                "position_1",
                p -> MAP.positions()[1][p]))
        .isLessThan(1.15);
  }

  @Test
  void aCurvedBackgroundNeitherWidensAPeakNorPassesForOne() {
    Random random = new Random(2);
    Cube map =
        each(
            p ->
                x ->
                    p % 2 * 40 * lorentz(x, 1600, 16)
                        - Math.pow((x - 1600) / 25, 2)
                        + random.nextGaussian(),
            200);
    Analysis fit = Analysis.of("analyze.peaks peaks=1600", map);
    assertThat(fit.report()).contains("on a parabola");
    assertThat(fit.median("width_1")).isCloseTo(16, within(0.15));
    assertThat(Arrays.stream(fit.get("position_1")).filter(Double::isFinite).count())
        .isBetween(100L, 103L);
  }

  @Test
  void aBandIsFollowedThroughTwoDomainsOfStrain() {
    Random random = new Random(3);
    Cube map = each(p -> x -> 40 * lorentz(x, 1590 + p % 2 * 22, 8) + random.nextGaussian(), 200);
    assertThat(
            scatter(
                Analysis.of("analyze.peaks peaks=1600", map), "position_1", p -> 1590 + p % 2 * 22))
        .isLessThan(1.2);
  }

  @Test
  void twoBandsOfTheStrainSampleShowTheSameStrain() {
    Analysis fit =
        Analysis.of(
            "despike.auto\nanalyze.peaks peaks=561,750 shape=pseudo-voigt",
            SimulatedMap.strainSample().measured());
    double[] first = fit.get("position_1");
    double[] second = fit.get("position_2");
    double apart = fit.median("position_2") - fit.median("position_1");
    assertThat(Robust.quantile(second, 0.95) - Robust.quantile(second, 0.05)).isGreaterThan(2);
    assertThat(
            IntStream.range(0, first.length)
                .filter(p -> Math.abs(second[p] - first[p] - apart) < 1)
                .count())
        .isGreaterThan(first.length * 9L / 10);
  }

  @Test
  void aPeakInAGapIsUnknownNotAbsent() {
    double[][] spectra =
        Arrays.stream(MAP.spectra(), 0, 40).map(double[]::clone).toArray(double[][]::new);
    Arrays.fill(spectra[3], 120, 165, Double.NaN);
    Analysis fit = Analysis.of(BOTH, Cube.of(TwoPeaks.AXIS, spectra));
    assertThat(fit.get("height_2")[3]).isNaN();
    assertThat(fit.report()).contains("1 of 40 spectra lack too many channels to fit peak 2");
  }

  @Test
  void aSaturatedPeakIsWarnedOf() {
    Random random = new Random(4);
    Cube map =
        each(
            p ->
                x ->
                    Math.min(
                        65_535,
                        Math.rint(
                            500
                                + (30_000 + 1000 * p) * lorentz(x, 1600, 16)
                                + 20 * random.nextGaussian())),
            60);
    assertThat(Analysis.of("analyze.peaks peaks=1600", map).report()).contains("saturat");
  }

  @Test
  void fixedValuesHoldAndAFitAtItsLimitIsNaNAndCounted() {
    Analysis fixed = Analysis.of(BOTH + " width=16,auto shift=auto,0", MAP.cube());
    assertThat(Arrays.stream(fixed.get("width_1"))).containsOnly(16.0);
    assertThat(fixed.median("position_2")).isEqualTo(1620);
    Analysis tight = Analysis.of(BOTH + " shift=2,auto", MAP.cube());
    double[] position = tight.get("position_1");
    assertThat(
            IntStream.range(0, 400)
                .filter(p -> Math.abs(MAP.positions()[0][p] - 1580) > 2.5)
                .mapToObj(p -> position[p]))
        .containsOnly(Double.NaN);
    assertThat(tight.report())
        .contains(
            Arrays.stream(position).filter(Double::isNaN).count()
                + " of 400 spectra took peak 1 to a limit");
  }

  @Test
  void aPeakOutsideTheAxisIsRefused() {
    assertThatThrownBy(() -> Analysis.of("analyze.peaks peaks=2700", MAP.cube()))
        .hasMessageContainingAll("2700", "outside the axis");
  }

  @Test
  void findsTheGAnd2dBandsOfMeasuredCarbon() {
    Analysis fit = Analysis.of("analyze.peaks", Shared.open("wdf/line_235.wdf"));

    assertThat(fit.median("position_2")).isBetween(1565.0, 1590.0);
    assertThat(fit.median("position_3")).isBetween(2640.0, 2670.0);
    // The scan crosses bare substrate here.
    assertThat(Arrays.stream(fit.get("position_2"), 26, 36)).containsOnly(Double.NaN);
  }
}
