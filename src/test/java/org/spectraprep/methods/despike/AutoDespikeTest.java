package org.spectraprep.methods.despike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.DespikeScore;
import org.spectraprep.simulation.HarshMap;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class AutoDespikeTest {
  private static final String STEP = "despike.auto";
  private static final double SD = 0.01;

  @ParameterizedTest
  @EnumSource(MapKind.class)
  void removesSpikesAndKeepsBandsAndParticles(MapKind kind) {
    SimulatedMap map = new SimulatedMap(kind, 24, 24, 768, 2001);
    Truth[] truths = IntStream.range(0, 24 * 24).mapToObj(map::truth).toArray(Truth[]::new);
    Cube input =
        Cube.of(map.geometry(), map.axis(), Metadata.named("map"), p -> truths[p].measured());
    DespikeScore score =
        DespikeScore.of(Runs.run(STEP, input).cube(), p -> truths[p], map::particle);
    assertThat(score.repairedShare()).isGreaterThanOrEqualTo(0.97);
    assertThat(score.damagedShare()).isLessThanOrEqualTo(0.005);
    assertThat(score.keptShare()).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void keepsASmoothShoulderBesideAStrongBand() {
    try (Cube spectrum = Shared.open("spc/old_single_raman.spc")) {
      assertThat(spectrum.minus(Runs.run("despike.auto", spectrum).cube()).spectrum(0))
          .containsOnly(0);
    }
  }

  @Test
  void keepsSharpBandsThatEachMoveOnTheirOwn() {
    HarshMap map = new HarshMap(Geometry.of(22, 22), 500, 2001);
    DespikeScore score =
        DespikeScore.of(Runs.run(STEP, map.measured()).cube(), map::truth, map::particle);
    assertThat(score.repairedShare()).isGreaterThan(0.9);
    assertThat(score.damagedShare()).isLessThanOrEqualTo(0.005);
    assertThat(score.keptShare()).isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void aPeakOfThreePixelsIsARayAndOneOfAGrainIsReal() {
    Cube map =
        plainSet(
            Geometry.of(20, 10),
            (p, y) -> {
              y[300] += p >= 42 && p <= 44 ? 1 : 0;
              y[550] += Set.of(110, 111, 130, 131).contains(p) ? 1 : 0;
              y[900] += 1;
            });
    float[][] removed = Runs.values(map.minus(Runs.run(STEP, map).cube()));
    assertThat(Arrays.copyOfRange(removed[300], 42, 45))
        .containsExactly(new float[] {1, 1, 1}, within((float) (4 * SD)));
    assertThat(removed[550]).containsOnly(0);
    assertThat(removed[900]).containsOnly(0);
  }

  @Test
  void diagonalNeighboursBearWitnessWhateverElseTheTileHolds() {
    Cube map =
        plainSet(
            Geometry.of(20, 10), (p, y) -> y[550] += Set.of(29, 31, 50, 69).contains(p) ? 1 : 0);
    assertThat(map.minus(Runs.run(STEP, map).cube()).spectrum(50)).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 14, 33})
  void takesAnyNumberOfSpectra(int count) {
    double[] ray = {0.4, 2, 0.7, 1.5, 0.3};
    Cube set =
        plainSet(
            Geometry.of(count, 1),
            (p, y) -> {
              Rows.add(
                  Band.sum(List.of(new Band(550.3, 4, 1, 0.5)), Axis.channels(1000).values()),
                  y,
                  y.length);
              for (int i = 0; p == 0 && i < ray.length; i++) {
                y[395 + i] += ray[i];
              }
            });
    Result result = Runs.run(STEP, set);
    Cube removed = set.minus(result.cube());
    assertThat(Arrays.copyOfRange(removed.spectrum(0), 395, 400))
        .containsExactly(ray, within(5 * SD));
    assertThat(changed(removed)).isBetween(5L, 7L);
    assertThat(result.report().lines().get(0))
        .containsPattern("noise sd is 0.0(1|09)")
        .contains(count == 1 ? "shape of its peaks" : count + " spectra");
  }

  @Test
  void cleansASeriesInWhichEverySpectrumIsHit() {
    Cube series =
        plainSet(
            Geometry.of(80, 1),
            (p, y) -> {
              y[12 * p] += 3;
              y[999 - 11 * p] += 0.2;
            });
    Cube result = Runs.run(STEP, series).cube();
    for (int p = 0; p < 80; p++) {
      assertThat(Runs.largestDifference(result.spectrum(p), PlainSpectra.bench(SD, p).measured()))
          .isLessThan(5 * SD);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 2})
  void leavesSparseCountsAlone(double photons) {
    Random random = new Random(4);
    Cube counts =
        plainSet(
            Geometry.of(10, 6),
            (p, y) ->
                Arrays.setAll(y, c -> random.doubles(20).filter(u -> u < photons / 20).count()));
    assertThat(changed(counts.minus(Runs.run(STEP, counts).cube()))).isLessThan(3);
  }

  @Test
  void leavesSmoothedAndNoiseFreeSpectraAlone() {
    SimulatedMap map = new SimulatedMap(MapKind.TABLET, 7, 7, 700, 2001);
    Cube smoothed = Runs.run("smooth.savgol", map.cube(Truth::withoutSpikes)).cube();
    for (Cube input : List.of(smoothed, map.cube(Truth::signal))) {
      assertThat(changed(input.minus(Runs.run(STEP, input).cube()))).isZero();
    }
  }

  @Test
  void theMaskMarksWhatIsReplacedAndProtectedRangesStay() {
    Cube set =
        plainSet(
            Geometry.of(3, 2),
            (p, y) -> {
              y[100] += p == 1 ? 1 : 0;
              y[700] += p == 4 ? 1 : 0;
            });
    String step = STEP + " protect=690-710";
    Cube removed = set.minus(Runs.run(step, set).cube());
    Cube mask = Runs.run(step + " mask=true", set).cube();
    assertThat(removed.spectrum(1)[100]).isCloseTo(1, within(5 * SD));
    assertThat(removed.spectrum(4)).containsOnly(0);
    for (int p = 0; p < 6; p++) {
      assertThat(mask.spectrum(p))
          .isEqualTo(Arrays.stream(removed.spectrum(p)).map(v -> v == 0 ? 0 : 1).toArray());
    }
    assertThatThrownBy(() -> Runs.run(STEP + " protect=5000-6000", set))
        .hasMessageContaining("holds no channel");
  }

  /** Each spike is its pixel and its channel. */
  @ParameterizedTest
  @CsvSource({
    "wdf/map_pharma_16x21_spikes.wdf, 263:845 157:986 245:30 177:497",
    "wdf/map_pharma_15x15_spikes.wdf, 171:38 170:35 189:374 108:122",
    "witec/cell_16x17.txt, 112:336 244:327",
    "labspec/map_fluorescent_287x4.txt, 617:557",
    "labspec/timeseries_100.txt, 38:102"
  })
  void removesTheConfirmedSpikesOfRealMaps(String file, String spikes) {
    try (Cube map = Shared.open(file)) {
      Cube result = Runs.run(STEP, map).cube();
      for (String spike : spikes.split(" ", -1)) {
        int pixel = Integer.parseInt(spike.substring(0, spike.indexOf(':')));
        int channel = Integer.parseInt(spike.substring(spike.indexOf(':') + 1));
        double[] y = map.spectrum(pixel);
        double surroundings = (y[channel - 4] + y[channel + 5]) / 2;
        assertThat(result.spectrum(pixel)[channel])
            .isCloseTo(surroundings, within(0.2 * (y[channel] - surroundings)));
      }
      assertThat(changed(map.minus(result))).isLessThan(map.pixels() * map.channels() / 1000);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wdf/single_calcite.wdf",
        "text/raman_paracetamol.txt",
        "witec/si_map_5x5_header.txt"
      })
  void keepsStrongSharpRealBands(String file) {
    try (Cube input = Shared.open(file)) {
      assertThat(changed(input.minus(Runs.run(STEP, input).cube()))).isZero();
    }
  }

  private static Cube plainSet(Geometry geometry, BiConsumer<Integer, double[]> change) {
    return Cube.of(
        geometry,
        Axis.channels(1000),
        Metadata.named("set"),
        p -> {
          double[] y = PlainSpectra.bench(SD, p).measured();
          change.accept(p, y);
          return y;
        });
  }

  private static long changed(Cube removed) {
    return Arrays.stream(Runs.values(removed))
        .mapToLong(row -> IntStream.range(0, row.length).filter(p -> row[p] != 0).count())
        .sum();
  }
}
