package org.spectraprep.methods.despike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;

class ReviewDespikersTest {
  private static final Axis AXIS = Axis.channels(1000);
  private static final double SD = 0.01;

  @Test
  void missingPointRestoresAParabola() {
    double[] parabola =
        IntStream.range(0, 100).mapToDouble(c -> 5 + 0.3 * c - 0.002 * c * c).toArray();
    double[] spiked = parabola.clone();
    for (int channel : new int[] {0, 30, 60, 61, 99}) {
      spiked[channel] += 7;
    }
    assertThat(new MissingPoint(5, 3, 3).apply(spiked)).containsExactly(parabola, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"despike.missing-point", "despike.lag-plot"})
  void narrowSpikesGoAndBandsStay(String step) {
    double[] clean = PlainSpectra.bench(0.002, 1).measured();
    double[] spiked = clean.clone();
    spiked[100] += 3;
    spiked[500] += 1;
    spiked[501] += 0.6;
    spiked[900] += 0.1;
    assertThat(Runs.corrected(step, spiked)).containsExactly(clean, within(0.01));
    assertThat(Runs.removed(step, clean)).containsOnly(0);
  }

  @Test
  void multistageRemovesAFlashAndKeepsALastingStep() {
    Cube series =
        series(
            50,
            (time, y) -> {
              y[300] += time == 0 || time == 20 ? 1 : 0;
              y[301] += time == 20 ? 0.06 : 0;
              y[700] += time >= 30 ? 1 : 0;
              for (int c = 500; c < 540; c++) {
                y[c] += time == 10 ? 1 : 0;
              }
            });
    Cube removed = series.minus(Runs.run("despike.multistage", series).cube());
    assertThat(removed.spectrum(0)[300]).isCloseTo(1, within(5 * SD));
    assertThat(removed.spectrum(20)[300]).isCloseTo(1, within(5 * SD));
    assertThat(removed.spectrum(20)[301]).isCloseTo(0.06, within(4 * SD));
    assertThat(Runs.values(removed)[700]).containsOnly(0);
    assertThat(removed.spectrum(10)).as("40 channels are too wide").containsOnly(0);
  }

  @Test
  void polynomialClipsASpikeOnADriftAndRaisesNothing() {
    Cube series =
        series(100, (time, y) -> y[300] += 1e-4 * time * time + (time == 40 ? 50 * SD : 0));
    Cube result = Runs.run("despike.polynomial", series).cube();
    assertThat(result.spectrum(40)[300])
        .isCloseTo(PlainSpectra.bench(SD, 0).baseline()[300] + 0.16, within(5 * SD));
    double[] removed =
        IntStream.range(0, 100)
            .mapToObj(series.minus(result)::spectrum)
            .flatMapToDouble(Arrays::stream)
            .filter(v -> v != 0)
            .toArray();
    assertThat(Arrays.stream(removed).min().orElseThrow()).isPositive();
    assertThat(removed.length).as("the 3 sd tail of 100,000 values").isBetween(50, 200);
  }

  @Test
  void waveletKMeansReturnsTheCleanRepeat() {
    double[] clean = PlainSpectra.bench(0, 0).measured();
    double[] spiked = clean.clone();
    spiked[200] += 2;
    spiked[201] += 1;
    Cube result =
        Runs.run("despike.wavelet-kmeans", Cube.of(AXIS, clean, clean, spiked, clean, clean))
            .cube();
    for (int p = 0; p < 5; p++) {
      assertThat(result.spectrum(p)).containsExactly(clean, within(1e-4));
    }
  }

  @Test
  void waveletKMeansTakesNoisyRepeatsAndLeavesAStrangerAlone() {
    Cube repeats =
        series(
            12,
            (time, y) -> {
              y[420] += time == 3 ? 1 : 0;
              Rows.scale(time == 7 ? 1.5 : 1, y, y, y.length);
            });
    Result result = Runs.run("despike.wavelet-kmeans", repeats);
    assertThat(result.cube().spectrum(3))
        .containsExactly(PlainSpectra.bench(SD, 3).measured(), within(5 * SD));
    assertThat(result.cube().spectrum(7)).isEqualTo(repeats.spectrum(7));
    assertThat(result.report().lines())
        .anyMatch(line -> line.contains("1 of 12 spectra were no repeat"));
  }

  @Test
  void kpcardFindsTheSpikesOfAMapOfThreeCompounds() {
    SimulatedMap map = new SimulatedMap(MapKind.FLUORESCENT, 20, 20, 400, 2);
    Cube input =
        Cube.of(
            map.geometry(),
            map.axis(),
            Metadata.named("map"),
            p -> {
              Truth truth = map.truth(p);
              double[] y = truth.withoutSpikes();
              y[p] += p % 8 == 0 ? 20 * truth.noiseSd()[p] : 0;
              return y;
            });
    Cube removed = input.minus(Runs.run("despike.kpcard", input).cube());
    assertThat(
            IntStream.range(0, 400)
                .filter(
                    p ->
                        p % 8 == 0
                            && Math.abs(removed.spectrum(p)[p] / map.truth(p).noiseSd()[p] - 20)
                                < 5)
                .count())
        .isGreaterThanOrEqualTo(48);
    assertThat(
            IntStream.range(0, 400)
                .filter(
                    p ->
                        p % 8 != 0
                            && map.particle(p).isEmpty()
                            && Runs.range(removed.spectrum(p)) > 0)
                .count())
        .isLessThan(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"multistage", "polynomial", "wavelet-kmeans", "kpcard"})
  void tooFewSpectraAreRefusedWithAWayOut(String name) {
    assertThatThrownBy(() -> Runs.run("despike." + name, series(3, (time, y) -> {})))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("are 3", "despike.auto");
  }

  @ParameterizedTest
  @CsvSource({"multistage, 5", "wavelet-kmeans, 5", "kpcard, 20"})
  void theFewestSpectraAcceptedAreEnoughToFindASpike(String name, int fewest) {
    for (int hit : new int[] {0, 1, fewest / 2, fewest - 1}) {
      Cube series = series(fewest, (time, y) -> y[300] += time == hit ? 100 * SD : 0);
      Cube removed = series.minus(Runs.run("despike." + name, series).cube());
      assertThat(removed.spectrum(hit)[300]).as("spectrum %d", hit).isCloseTo(1, within(5 * SD));
    }
  }

  private static Cube series(int count, BiConsumer<Integer, double[]> change) {
    return Cube.of(
        Geometry.of(count, 1),
        AXIS,
        Metadata.named("series"),
        time -> {
          double[] y = PlainSpectra.bench(SD, time).measured();
          change.accept(time, y);
          return y;
        });
  }
}
