package org.spectraprep.numerics.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

class NoiseModelTest {
  @ParameterizedTest
  @EnumSource(MapKind.class)
  void findsTheNoiseOfAMapAndOfOneSpectrum(MapKind kind) {
    SimulatedMap map = new SimulatedMap(kind, 7, 7, 1024, 3);
    double[][] spectra =
        IntStream.range(0, 49).mapToObj(p -> map.truth(p).measured()).toArray(double[][]::new);
    Truth truth = map.truth(24);
    assertThat(relativeError(NoiseModel.of(Tile.of(map.axis(), spectra)), truth)).isLessThan(0.05);
    assertThat(relativeError(NoiseModel.of(truth.measured()), truth)).isLessThan(0.15);
  }

  @Test
  void whiteNoiseIsTheSameOnBands() {
    NoiseModel model = NoiseModel.of(PlainSpectra.bench(0.02, 1).measured());
    assertThat(model.sd(1.5)).isCloseTo(0.02, within(0.003));
    assertThat(model.sd(2.5)).isCloseTo(0.02, within(0.005));
  }

  @Test
  void blankSpectraDoNotCount() {
    double[] blank = new double[1000];
    Tile set = Tile.of(Axis.channels(1000), blank, PlainSpectra.bench(0.02, 2).measured(), blank);
    assertThat(NoiseModel.of(set).sd(1.5)).isCloseTo(0.02, within(0.003));
  }

  @Test
  void dataWithoutNoiseGiveATinyPositiveVariance() {
    for (double[] spectrum :
        List.of(new double[50], new double[] {3}, new double[] {1, 2, 3, 4, 5, 6})) {
      double sd = NoiseModel.of(spectrum).sd(0);
      assertThat(sd).isStrictlyBetween(0.0, 1e-5);
    }
  }

  private static double relativeError(NoiseModel model, Truth truth) {
    double[] ratios = model.sd(truth.withoutSpikes());
    Arrays.setAll(ratios, c -> ratios[c] / truth.noiseSd()[c] - 1);
    return Vectors.rmse(ratios, new double[ratios.length]);
  }
}
