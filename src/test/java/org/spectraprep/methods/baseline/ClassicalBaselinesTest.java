package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Range;
import org.spectraprep.testing.Runs;

class ClassicalBaselinesTest {
  private static final Truth BENCH = PlainSpectra.bench(0.01, 1);

  static Stream<String> steps() {
    return Stream.of(
            "polynomial",
            "modpoly",
            "imodpoly",
            "piecewise",
            "s-modpoly",
            "bspline",
            "bezier",
            "rubberband",
            "minima",
            "ateb",
            "mom",
            "snip",
            "rolling-ball",
            "iterative-averaging",
            "model-free",
            "wavelet",
            "wass",
            "svd",
            "beads")
        .map(name -> "baseline." + name);
  }

  @ParameterizedTest
  @CsvSource({
    "imodpoly, 0.01",
    "modpoly, 0.03",
    "piecewise, 0.01",
    "s-modpoly, 0.01",
    "bspline, 0.01",
    "minima, 0.04",
    "ateb, 0.025",
    "mom, 0.04",
    "snip, 0.04",
    "rolling-ball, 0.04",
    "iterative-averaging, 0.06",
    "model-free, 0.03",
    "wavelet, 0.02",
    "wass, 0.04",
    "wass shift=10, 0.04",
    "svd, 0.01",
    "beads, 0.01"
  })
  void findsAKnownBaseline(String step, double bound) {
    assertThat(Runs.benchError("baseline." + step)).isLessThan(bound);
  }

  @ParameterizedTest
  @MethodSource("steps")
  void isNotMovedByOutlyingEndPoints(String step) {
    double[] spectrum = Arrays.copyOfRange(BENCH.measured(), 100, 350);
    double[] clean = Runs.removed(step, spectrum);
    spectrum[0] = -100;
    spectrum[248] = 1000;
    spectrum[249] = 300;
    assertThat(Vectors.rmse(Runs.removed(step, spectrum), clean)).isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polynomial",
        "modpoly",
        "imodpoly",
        "piecewise segments=1",
        "s-modpoly",
        "svd",
        "polynomial regions=2600-2700,2900-2950,3100-3150"
      })
  void fitsOrderSixFarFromTheOrigin(String step) {
    Axis axis = Axis.even(2600, 3150, 400, Axis.WAVENUMBER);
    double[] sextic =
        Arrays.stream(axis.values())
            .map(x -> (x - 2850) / 300)
            .map(t -> 100 + 50 * Math.pow(t, 6) - 20 * Math.pow(t, 3))
            .toArray();
    assertThat(
            Runs.largestDifference(
                Runs.corrected("baseline." + step + " order=6", axis, sextic), new double[400]))
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"piecewise", "s-modpoly", "bspline", "wavelet"})
  void returnsABareCubic(String step) {
    double[] cubic =
        IntStream.range(0, 500).mapToDouble(c -> 3 + Math.pow(c / 200.0 - 1, 3)).toArray();
    assertThat(Runs.largestDifference(Runs.removed("baseline." + step, cubic), cubic))
        .isLessThan(1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"snip", "rolling-ball", "mom", "model-free", "rubberband", "iterative-averaging"})
  void followsASlopeToBothEnds(String step) {
    double[] slope = IntStream.range(0, 300).mapToDouble(c -> 1000 - 3 * c).toArray();
    assertThat(Runs.largestDifference(Runs.removed("baseline." + step, slope), slope))
        .isLessThan(step.equals("mom") ? 3 : 1e-3);
  }

  @Test
  void overlappingWindowsLeaveNoSteps() {
    double[] bends =
        Vectors.differences(
            Vectors.differences(Runs.removed("baseline.s-modpoly", BENCH.measured())));
    assertThat(Runs.largestDifference(bends, new double[bends.length])).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 5000})
  void averagingStaysUnderTheSpectrumAndLeavesAConvexOneAlone(int channels) {
    Baseline method = new IterativeAveraging(new Convergence(5, 0.01));
    double[] bowl =
        IntStream.range(0, channels)
            .mapToDouble(c -> Math.pow(2.0 * c / channels - 0.7, 2))
            .toArray();
    assertThat(method.estimate(bowl)).containsExactly(bowl);
    double[] peaked = bowl.clone();
    for (int c = 100; c < 110; c++) {
      peaked[c] += 5;
    }
    assertThat(Arrays.stream(method.apply(peaked)).min().orElseThrow()).isNotNegative();
    assertThat(Runs.largestDifference(method.estimate(peaked), bowl)).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"extrema", "all"})
  void theMedianRunsThroughTheMiddleOfTheNoise(String points) {
    double[] noise =
        PlainSpectra.withWhiteNoise(new double[2000], new double[2000], 1, 3).measured();
    assertThat(
            Arrays.stream(Runs.removed("baseline.model-free points=" + points, noise))
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.2));
  }

  @Test
  void beadsAndTheRunningMedianMatchPybaselines() {
    // Expected values are from pybaselines 1.2.1: beads without its parabola, and noise_median.
    double[] y =
        IntStream.range(0, 400)
            .mapToDouble(
                i ->
                    5 * Math.sin(Math.PI * i / 399)
                        + 40 * Math.exp(-Math.pow((i - 120) / 6.0, 2))
                        + 25 * Math.exp(-Math.pow((i - 260) / 9.0, 2))
                        + Math.sin(i * i))
            .toArray();
    double[] beads =
        new BeadsSolver(400, 0.01, new Beads.Penalties(0.1, 0.5, 0.5, 6))
            .baseline(
                y,
                new Convergence(30, 0),
                new Spectrum(Axis.channels(400), y, 0, StepContext.NONE));
    assertThat(Iteration.select(beads, new int[] {40, 120, 200, 280, 360}))
        .containsExactly(
            new double[] {1.495527, 4.277251, 4.883179, 4.127232, 1.607448}, within(1e-4));
    assertThat(
            Iteration.select(
                new ModelFree(30, false).estimate(y), new int[] {80, 140, 200, 260, 320}))
        .containsExactly(
            new double[] {3.094389, 5.242576, 4.967319, 5.963402, 2.923663}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beads",
        "snip",
        "wavelet",
        "ateb",
        "minima",
        "wass",
        "model-free",
        "rolling-ball"
      })
  void theDefaultsHoldWithFewerOrMoreChannels(String step) {
    for (int channels : new int[] {200, 4000}) {
      double[] positions = Axis.even(0, 999, channels, "").values();
      double[] x = Axis.even(0, 999, 1000, "").values();
      Truth truth =
          PlainSpectra.withWhiteNoise(
              Interpolation.linear(x, BENCH.signal(), positions),
              Interpolation.linear(x, BENCH.baseline(), positions),
              0.01,
              4);
      assertThat(Vectors.rmse(Runs.removed("baseline." + step, truth.measured()), truth.baseline()))
          .as("%d channels", channels)
          .isLessThan(0.04);
    }
  }

  @Test
  void theMedianDoesNotTakeBandsForNoiseWhereThereIsNone() {
    Truth clean = PlainSpectra.bench(0, 1);
    assertThat(
            Vectors.rmse(Runs.removed("baseline.model-free", clean.measured()), clean.baseline()))
        .isLessThan(0.03);
  }

  @Test
  void aSplineBridgesAGapInTheAxis() {
    Axis axis =
        new Axis(
            IntStream.range(0, 400).mapToDouble(c -> c < 200 ? 600 + c : 2800 + c).toArray(),
            Axis.WAVENUMBER);
    double[] slope = Arrays.stream(axis.values()).map(x -> x / 1000).toArray();
    double[] measured = PlainSpectra.withWhiteNoise(new double[400], slope, 0.01, 2).measured();
    assertThat(
            Vectors.rmse(
                Runs.corrected("baseline.bspline knots=30", axis, measured), new double[400]))
        .isLessThan(0.012);
  }

  @Test
  void refusesRangesTooNarrowForTheOrder() {
    assertThatThrownBy(
            () -> new Polynomial(5, List.of(new Range(10, 12))).estimate(BENCH.measured()))
        .hasMessageContainingAll("order 5", "hold 3", "Widen");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"modpoly", "imodpoly", "iterative-averaging", "bspline", "piecewise", "beads"})
  void reportsAFitThatRanOutOfIterations(String step) {
    assertThat(
            Runs.run(
                    "baseline." + step + " iterations=1",
                    Cube.of(Axis.channels(1000), BENCH.measured()))
                .report()
                .lines())
        .anyMatch(line -> line.contains(StepContext.NOT_CONVERGED));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 200, 200, '', 8",
    "400, 3400, 4000, cm-1, 160",
    "2600, 3160, 400, cm-1, 50",
    "990, 1010, 200, cm-1, 50",
    "200, 800, 40000, nm, 300"
  })
  void theDefaultRadiusFollowsTheAxis(
      double first, double last, int channels, String unit, int radius) {
    assertThat(BandRadius.scaled(1, Axis.even(first, last, channels, unit))).isEqualTo(radius);
  }
}
