package org.spectraprep.methods.derivative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class DerivativesTest {
  /** Descending and uneven, in quarters so that float32 holds the squares exactly. */
  private static final Axis UNEVEN =
      new Axis(
          IntStream.range(0, 300)
              .mapToDouble(c -> Math.round(4 * (900 - 1.5 * c - 0.002 * c * c)) / 4.0)
              .toArray(),
          Axis.WAVENUMBER);

  private static double[] on(Axis axis, DoubleUnaryOperator function) {
    return Arrays.stream(axis.values()).map(function).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "difference",
        "savgol",
        "savgol window=31 order=6",
        "norris-williams",
        "norris-williams window=3 gap=7"
      })
  void isExactForAParabolaToBothEnds(String method) {
    double[] squares = on(UNEVEN, x -> x * x);
    assertThat(Runs.corrected("derivative." + method, UNEVEN, squares))
        .containsExactly(on(UNEVEN, x -> 2 * x), within(1e-4));
    assertThat(Runs.corrected("derivative." + method + " derivative=2", UNEVEN, squares))
        .containsExactly(on(UNEVEN, x -> 2), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"difference", "savgol", "norris-williams", "fractional order=1 centered"})
  void theDerivativeOfTheSquareIsTwiceTheShiftOnARealAxis(String method) {
    Axis stored = Shared.open("text/renishaw_single_calcite.txt").axis();
    assertThat(stored.first()).isGreaterThan(stored.last());
    double[] slopes = Runs.corrected("derivative." + method, stored, on(stored, x -> x * x));
    double[] expected = on(stored, x -> 2 * x);
    int end = stored.size() - (method.startsWith("fractional") ? 4 : 0);
    // What is left is the rounding of the squares to float32.
    assertThat(Runs.largestDifference(Arrays.copyOf(slopes, end), expected))
        .isLessThan(1e-3 * Runs.range(expected));
  }

  @Test
  void theUnitSaysPerAxisUnit() {
    Cube counts =
        Cube.of(UNEVEN, new double[300]).with(Metadata.named("s").withValueUnit("counts"));
    assertThat(
            Stream.of("savgol", "difference derivative=2", "fractional")
                .map(step -> Runs.run("derivative." + step, counts).cube().metadata().valueUnit()))
        .containsExactly("counts per cm-1", "counts per (cm-1)^2", "counts per (cm-1)^0.5");
  }

  @Test
  void norrisWilliamsHasItsUsualWeightsOnAnEvenAxis() {
    double[] impulse = new double[21];
    impulse[10] = 12;
    assertThat(Arrays.copyOfRange(new NorrisWilliams(3, 2, 1).apply(impulse), 6, 15))
        .containsExactly(new double[] {0, 1, 1, 1, 0, -1, -1, -1, 0}, within(1e-12));
  }

  @Test
  void aRepeatedPositionLowersTheOrderWithoutHarm() {
    Axis axis = new Axis(new double[] {1, 2, 3, 3, 4, 5}, "nm");
    assertThat(Runs.corrected("derivative.difference", axis, on(axis, x -> 3 * x)))
        .containsExactly(on(axis, x -> 3), within(1e-6));
  }

  @Test
  void twoHalfDerivativesAreTheBackwardDifference() {
    double[] values = PlainSpectra.bench(0.1, 1).measured();
    Fractional half = new Fractional(0.5, false, false);
    assertThat(Arrays.copyOfRange(half.apply(half.apply(values)), 1, values.length))
        .containsExactly(Vectors.differences(values), within(1e-9));
    assertThat(new Fractional(0, false, false).apply(values)).isEqualTo(values);
  }

  @Test
  void theHalfDerivativeOfALineIsItsKnownRoot() {
    double low = UNEVEN.last();
    double[] result =
        Runs.corrected("derivative.fractional anchored centered", UNEVEN, on(UNEVEN, x -> x));
    assertThat(Arrays.copyOf(result, 280))
        .containsExactly(
            Arrays.copyOf(on(UNEVEN, x -> 2 * Math.sqrt((x - low) / Math.PI)), 280), within(2e-3));
  }
}
