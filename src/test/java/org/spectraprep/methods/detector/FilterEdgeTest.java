package org.spectraprep.methods.detector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.fit.PseudoVoigt;
import org.spectraprep.spectra.Axis;

class FilterEdgeTest {
  private static final Axis AXIS = Axis.even(-800, 1600, 1201, Axis.WAVENUMBER);

  @ParameterizedTest
  @ValueSource(doubles = {140, 150, 180, 600})
  void endsWhereTheFilterIsOpenAndBeforeAnyBand(double center) {
    FilterEdge edge =
        find(AXIS, x -> 500 + opening(x, 100) * (900 + 2400 * band(x, center))).orElseThrow();
    assertThat(AXIS.value(edge.to())).isBetween(104.0, 125.0);
  }

  @Test
  void aNotchLeavesTheAntiStokesSideOpen() {
    FilterEdge edge =
        find(AXIS, x -> 500 + 3000 * band(x, 0) + 400 * (opening(x, 70) + opening(-x, 130)))
            .orElseThrow();
    assertThat(AXIS.value(edge.from())).isBetween(-155.0, -134.0);
    assertThat(AXIS.value(edge.to())).isBetween(74.0, 95.0);
  }

  @Test
  void aBandBelowTheRiseIsNotBlocked() {
    FilterEdge edge =
        find(AXIS, x -> 500 + 300 * band(x, 120) + 900 * opening(x, 280)).orElseThrow();
    assertThat(AXIS.value(edge.from())).isBetween(200.0, 280.0);
  }

  @Test
  void findsTheEdgeOnAnAxisOfPixels() {
    Axis pixels = Axis.channels(1024);
    FilterEdge edge = find(pixels, x -> 500 + opening(2 * x, 90) * (9000 - 5 * x)).orElseThrow();
    assertThat(edge.from()).isZero();
    assertThat(edge.to()).isBetween(47, 60);
  }

  @Test
  void takesNeitherABandNorASlopeForAnEdge() {
    Axis axis = Axis.even(80, 1800, 900, Axis.WAVENUMBER);
    assertThat(find(axis, x -> 500 + 9000 * new PseudoVoigt(260, 90, 0.5).at(x))).isEmpty();
    assertThat(find(axis, x -> 500 + 4 * x)).isEmpty();
  }

  private static double opening(double x, double at) {
    return 1 / (1 + Math.exp((at - x) / 3));
  }

  private static double band(double x, double center) {
    return new PseudoVoigt(center, 12, 0.8).at(x);
  }

  private static Optional<FilterEdge> find(Axis axis, DoubleUnaryOperator spectrum) {
    Random random = new Random(1);
    double[] sd = new double[axis.size()];
    Arrays.fill(sd, 10);
    return FilterEdge.find(
        axis,
        Arrays.stream(axis.values())
            .map(spectrum)
            .map(v -> v + 10 * random.nextGaussian())
            .toArray(),
        sd);
  }
}
