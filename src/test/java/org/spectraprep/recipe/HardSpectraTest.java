package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.Dives;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.HardSpectrum;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

/** Every step at its defaults on hard spectra. A new command is found without being listed here. */
class HardSpectraTest {
  /** Enough repeats for the steps that compare spectra. */
  private static final Geometry REPEATS = Geometry.of(6, 6);

  static Stream<Arguments> baselines() {
    return cases("baseline\\..*");
  }

  static Stream<Arguments> despikers() {
    return cases("despike\\..*");
  }

  static Stream<Arguments> smoothers() {
    return cases("smooth\\..*");
  }

  static Stream<Arguments> laterStages() {
    return cases("(scatter|normalize|derivative)\\..*");
  }

  /** A step with an example needs keys, and has no defaults to run with. */
  private static Stream<Arguments> cases(String ids) {
    return Catalog.methods().stream()
        .filter(method -> method.id().matches(ids) && method.manual().example().isEmpty())
        .flatMap(
            method ->
                Arrays.stream(HardSpectrum.values()).map(kind -> Arguments.of(method.id(), kind)));
  }

  @ParameterizedTest
  @MethodSource("baselines")
  void aBaselineStaysNearTheRangeOfTheDataOrSaysSo(String id, HardSpectrum kind) {
    // Only the SVD needs more than one spectrum.
    Cube input = repeats(kind, id.endsWith(".svd") ? REPEATS : Geometry.of(1, 1));
    Result result = Runs.run(id, input);
    double[] measured = input.spectrum(0);
    double[] baseline = input.minus(result.cube()).spectrum(0);
    double range = Runs.range(measured);
    assertThat(Robust.quantile(baseline, 1))
        .isLessThan(Robust.quantile(measured, 1) + 0.05 * range);
    if (Robust.quantile(baseline, 0) < Robust.quantile(measured, 0) - 0.15 * range) {
      assertThat(result.report().lines()).anyMatch(line -> line.contains(Dives.FLAG));
    }
  }

  static Stream<Object> baselineIds() {
    return baselines().map(arguments -> arguments.get()[0]).distinct();
  }

  @ParameterizedTest
  @MethodSource("baselineIds")
  void aBaselineThatLeavesMoreOfADecayThanTheTallestBandSaysSo(String id) {
    HardSpectrum decay = HardSpectrum.STEEP_DECAY;
    Result result = Runs.run(id, repeats(decay, id.endsWith(".svd") ? REPEATS : Geometry.of(1, 1)));
    double[] bands = decay.truth(0).signal();
    double left = Runs.largestDifference(result.cube().spectrum(0), bands);
    boolean reported =
        result.report().lines().stream().anyMatch(line -> line.contains("kept a raised end"));
    assertThat(reported ? 0 : left).isLessThan(Runs.range(bands));
  }

  @ParameterizedTest
  @ValueSource(strings = {"beads", "fbsl", "minima", "mom", "mpls", "sg-iterative", "ssfbcsp"})
  void bandsNearAnEndAreNotReportedAsADecay(String name) {
    for (HardSpectrum kind : EnumSet.complementOf(EnumSet.of(HardSpectrum.STEEP_DECAY))) {
      assertThat(Runs.run("baseline." + name, repeats(kind, Geometry.of(1, 1))).report().lines())
          .as("%s", kind)
          .noneMatch(line -> line.contains("kept a raised end"));
    }
  }

  @ParameterizedTest
  @MethodSource("despikers")
  void aDespikerCutsNoBand(String id, HardSpectrum kind) {
    Cube input = repeats(kind, REPEATS);
    Cube removed = input.minus(Runs.run(id, input).cube());
    Truth truth = kind.truth(0);
    for (int p = 0; p < input.pixels(); p++) {
      double[] cut = removed.spectrum(p);
      // Noise may be clipped, at 4 sd, and replaced by a value as far below.
      assertThat(IntStream.range(0, cut.length).filter(c -> !(cut[c] < 8 * truth.noiseSd()[c])))
          .as("channels cut in spectrum %d", p)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("smoothers")
  void aSmootherKeepsTheAreaAndLowersTheNoiseBetweenBands(String id, HardSpectrum kind) {
    Cube input = repeats(kind, id.matches(".*(pca|mnf|auto)") ? REPEATS : Geometry.of(2, 1));
    Cube smooth = Runs.run(id, input).cube();
    // The median and HVD take the tops off narrow lines by their nature.
    assertThat(Vectors.sum(smooth.spectrum(0)) / Vectors.sum(input.spectrum(0)))
        .isCloseTo(1, within(id.matches(".*(median|hvd)") ? 0.25 : 0.02));
    if (kind != HardSpectrum.CROWDED_LINES) {
      assertThat(noiseBetweenBands(smooth)).isLessThan(0.8 * noiseBetweenBands(input));
    }
  }

  /** These channels hold no band in any kind but the crowded lines. */
  private static double noiseBetweenBands(Cube repeats) {
    return Vectors.rmse(
        Arrays.copyOfRange(repeats.spectrum(0), 500, 680),
        Arrays.copyOfRange(repeats.spectrum(1), 500, 680));
  }

  @ParameterizedTest
  @MethodSource("laterStages")
  void aLaterStageGivesFiniteValues(String id, HardSpectrum kind) {
    assertThat(Arrays.stream(Runs.run(id, repeats(kind, Geometry.of(4, 3))).cube().spectrum(0)))
        .allMatch(Double::isFinite);
  }

  @ParameterizedTest
  @ValueSource(strings = {"snip", "piecewise", "s-modpoly", "bspline"})
  void aLocalBaselineDoesNotDiveBesideAHugeOrBroadBand(String name) {
    for (HardSpectrum kind : List.of(HardSpectrum.ONE_HUGE_BAND, HardSpectrum.CROWDED_CELL)) {
      Cube input = repeats(kind, Geometry.of(1, 1));
      double[] baseline = input.minus(Runs.run("baseline." + name, input).cube()).spectrum(0);
      assertThat(Robust.quantile(baseline, 0))
          .as("%s", kind)
          .isGreaterThan(
              Robust.quantile(input.spectrum(0), 0) - 0.03 * Runs.range(input.spectrum(0)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rolling-ball", "mom", "model-free"})
  void aBandNearAnEndIsNotContinuedAsASlope(String name) {
    double[] band = Band.sum(List.of(Band.gaussian(25, 8, 1000)), Axis.channels(600).values());
    double[] measured = PlainSpectra.withWhiteNoise(band, new double[600], 1, 1).measured();
    // MOM's smoothing carries a little of any band into the baseline.
    assertThat(Runs.removed("baseline." + name + " radius=40", measured)[0]).isBetween(-5.0, 100.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aspls", "sbl", "fbsl"})
  void theIterationLimitIsReportedOnlyWhereItCutsAFitShort(String name) {
    Cube cells = repeats(HardSpectrum.CROWDED_CELL, Geometry.of(2, 2));
    assertThat(Runs.run("baseline." + name, cells).report().lines())
        .noneMatch(line -> line.contains(StepContext.NOT_CONVERGED));
    assertThat(Runs.run("baseline." + name + " iterations=2", cells).report().lines())
        .anyMatch(line -> line.contains(StepContext.NOT_CONVERGED));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lag-plot", "missing-point", "whitaker-hayes"})
  void aDespikerOfSingleSpectraWarnsOfLinesAsNarrowAsSpikes(String name) {
    double[] lines = IntStream.range(0, 4000).mapToDouble(c -> c % 250 == 20 ? 500 : 0).toArray();
    double[] measured = PlainSpectra.withWhiteNoise(lines, new double[4000], 1, 1).measured();
    assertThat(Runs.run("despike." + name, Cube.of(Axis.channels(4000), measured)).report().lines())
        .anyMatch(line -> line.contains("may be real lines"));
  }

  @Test
  void theWienerFilterSmoothsBesideAHugeBand() {
    Truth truth = HardSpectrum.ONE_HUGE_BAND.truth(1);
    double[] smooth = Runs.corrected("smooth.wiener", truth.measured());
    double[] clean = new double[smooth.length];
    Arrays.setAll(clean, c -> truth.signal()[c] + truth.baseline()[c]);
    assertThat(
            Vectors.rmse(
                Arrays.copyOfRange(smooth, 500, 1000), Arrays.copyOfRange(clean, 500, 1000)))
        .isLessThan(0.5 * truth.noiseSd()[750]);
    assertThat(Robust.quantile(smooth, 1) / Robust.quantile(clean, 1)).isCloseTo(1, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"rruff_anatase_raw.txt", "raman_paracetamol.txt"})
  void theLagPlotLeavesMeasuredBandsAlone(String file) {
    Cube input = Shared.open("text/" + file);
    double[] removed = input.minus(Runs.run("despike.lag-plot", input).cube()).spectrum(0);
    assertThat(Robust.quantile(removed, 1)).isLessThan(0.005 * Runs.range(input.spectrum(0)));
  }

  private static Cube repeats(HardSpectrum kind, Geometry geometry) {
    return Cube.of(geometry, kind.axis(), Metadata.named("hard"), p -> kind.truth(p).measured());
  }
}
