package org.spectraprep.methods.despike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class FirstDespikersTest {
  @Test
  void whitakerHayesRemovesSpikesAndKeepsSharpBands() {
    double[] clean = PlainSpectra.bench(0.002, 3).measured();
    double[] spiked = clean.clone();
    for (int channel : new int[] {0, 100, 101, 195, 700, 999}) {
      spiked[channel] += 3;
    }
    assertThat(Runs.largestDifference(Runs.corrected("despike.whitaker-hayes", spiked), clean))
        .isLessThan(0.1);
    assertThat(Runs.removed("despike.whitaker-hayes", clean)).containsOnly(0);
  }

  @Test
  void whitakerHayesKeepsBandsNearlyAsNarrowAsASpike() {
    double[] y = PlainSpectra.bench(0.002, 3).measured();
    Rows.add(
        Band.sum(
            List.of(new Band(100, 3.5, 1, 0), new Band(300, 4, 1, 1), new Band(550.5, 3, 1, 0.5)),
            Axis.channels(1000).values()),
        y,
        y.length);
    assertThat(Runs.removed("despike.whitaker-hayes", y)).containsOnly(0);
  }

  @Test
  void whitakerHayesKeepsTheBandsOfARealMap() {
    try (Cube map = Shared.open("wdf/map_pharma_16x21_spikes.wdf")) {
      Cube removed = map.minus(Runs.run("despike.whitaker-hayes", map).cube());
      assertThat(Runs.values(removed)[503]).as("the top of a sharp band").containsOnly(0);
    }
  }

  @Test
  void thePapersRuleTakesTheMeanOfTheUnflaggedNeighbours() {
    double[] y = IntStream.range(0, 40).mapToDouble(c -> c % 2 + (c == 20 ? 100 : 0)).toArray();
    assertThat(Runs.corrected("despike.whitaker-hayes width=0 radius=2", y)[20])
        .isCloseTo(1 / 3.0, within(1e-6));
  }

  @Test
  void nearestNeighbourKeepsAOneChannelBandThatAllPixelsHave() {
    Cube map =
        Cube.of(
            Geometry.of(4, 4),
            Axis.channels(1000),
            Metadata.named("x"),
            p -> {
              double[] y = PlainSpectra.bench(0.01, p).measured();
              y[500] += 2;
              y[300] += p == 5 ? 2 : 0;
              return y;
            });
    Cube removed = map.minus(Runs.run("despike.nearest-neighbor", map).cube());
    assertThat(removed.spectrum(5)[300]).isCloseTo(2, within(0.05));
    assertThat(removed.read(0, 16)[500]).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"despike.whitaker-hayes", "despike.nearest-neighbor"})
  void removesTheConfirmedSpikesOfARealMap(String step) {
    try (Cube map = Shared.open("wdf/map_pharma_16x21_spikes.wdf")) {
      Cube result = Runs.run(step, map).cube();
      for (int[] spike :
          new int[][] {
            {7, 16, 845, 23655}, {13, 9, 986, 11059}, {5, 15, 30, 5579}, {1, 11, 497, 5140}
          }) {
        int pixel = spike[1] * 16 + spike[0];
        double surroundings =
            (map.spectrum(pixel)[spike[2] - 4] + map.spectrum(pixel)[spike[2] + 3]) / 2;
        assertThat(result.spectrum(pixel)[spike[2]])
            .isCloseTo(surroundings, within(0.03 * spike[3]));
      }
      long changed =
          IntStream.range(0, map.pixels())
              .mapToObj(map.minus(result)::spectrum)
              .flatMapToDouble(Arrays::stream)
              .filter(v -> v != 0)
              .count();
      assertThat(changed).isLessThan(map.pixels() * map.channels() / 500);
    }
  }
}
