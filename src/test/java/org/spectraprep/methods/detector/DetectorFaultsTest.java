package org.spectraprep.methods.detector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;
import org.spectraprep.testing.Spoiled;

/** Each kind of fault, under the automatic steps and under the classical ones. */
class DetectorFaultsTest {
  private static final int PIXELS = 64;
  private static final Map<String, Cube> UNSPOILED = new HashMap<>();

  enum Kind {
    SATURATED("saturation", (p, y) -> Arrays.setAll(y, c -> Math.min(y[c], 2100))),
    PADDED("padding", (p, y) -> Arrays.fill(y, 330, 350, 0)),
    DEAD("dead channel", (p, y) -> y[200] = 0),
    NEGATIVE_SPIKES("negative spike", (p, y) -> y[20 + 37 * p % 300] -= p % 4 == 0 ? 1500 : 0),
    // Past the last band: the flank of one that a hole hides cannot be told from background.
    HOLE_AT_THE_END("missing", (p, y) -> Arrays.fill(y, 290, 350, Double.NaN)),
    HOLES("missing", (p, y) -> Arrays.fill(y, 140, p % 2 == 0 ? 170 : 140, Double.NaN));

    final String word;
    final BiConsumer<Integer, double[]> spoil;

    Kind(String word, BiConsumer<Integer, double[]> spoil) {
      this.word = word;
      this.spoil = spoil;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCleanerSetsItAsideAndErrsLittleMoreElsewhere(Kind kind) {
    Cube sound =
        UNSPOILED.computeIfAbsent(
            "clean.raman", step -> Runs.run(step, Spoiled.map(PIXELS)).cube());

    Result result = Runs.run("clean.raman", Spoiled.map(PIXELS, kind.spoil));

    double spoiledSquares = 0;
    double soundSquares = 0;
    for (int p = 0; p < PIXELS; p++) {
      double[] y = result.cube().spectrum(p);
      double[] plain = sound.spectrum(p);
      double[] truth = Spoiled.bands(p);
      assertThat(Holes.of(y).cardinality()).isLessThanOrEqualTo(100);
      for (int c : Holes.others(Holes.of(y), y.length)) {
        spoiledSquares += Math.pow(y[c] - truth[c], 2);
        soundSquares += Math.pow(plain[c] - truth[c], 2);
      }
    }
    assertThat(Math.sqrt(spoiledSquares / soundSquares)).isLessThan(1.5);
    assertThat(Spoiled.report(result)).contains(kind.word);
  }

  @Test
  void aClassicalStepKeepsItsNumbersAndNamesThePlaceAndTheMend() {
    Cube spoiled =
        Spoiled.map(
            16,
            (p, y) -> {
              Arrays.setAll(y, c -> Math.min(y[c] + (c >= 210 ? 200 : 0), 2100));
              Arrays.fill(y, 0, 10, 0);
            });

    Result result = Runs.run("smooth.savgol\nbaseline.arpls", spoiled);

    assertThat(result.report().lines())
        .filteredOn(line -> line.contains("Warning"))
        .satisfiesExactly(
            line -> assertThat(line).contains("saturation at", "992-1008", "correct.channels"),
            line -> assertThat(line).contains("padding at 400-436 cm-1", "axis.trim"),
            line -> assertThat(line).contains("steps at 1238 cm-1", "correct.stitch"));
    assertThat(Holes.of(result.cube().spectrum(0)).isEmpty()).isTrue();
    assertThat(
            Spoiled.report(
                Runs.run("correct.channels\naxis.trim\ncorrect.stitch\nbaseline.arpls", spoiled)))
        .doesNotContain("Warning");
  }

  @Test
  void aBaselineWarnsOfTheFiltersEdgeAndTrimmingCropsItWithThePadding() {
    Cube edged =
        Spoiled.map(
            8,
            (p, y) -> {
              Arrays.setAll(y, c -> y[c] - 900 / (1 + Math.exp(c - 25.0)));
              Arrays.fill(y, 340, 350, 0);
            });
    String relabel = "axis.set start=0 end=1396\n";

    Axis trimmed = Runs.run(relabel + "axis.trim", edged).cube().axis();

    assertThat(Spoiled.report(Runs.run(relabel + "despike.auto\nbaseline.arpls", edged)))
        .containsPattern("baseline.arpls: Warning: the laser filter blocks 0-1.*axis.trim");
    assertThat(trimmed.first()).isBetween(108.0, 140.0);
    assertThat(trimmed.last()).isEqualTo(1356);
  }

  @Test
  void trimmingTheMeasuredEdgeOfAlgaeLetsArPlsFollowTheBackground() {
    Cube algae = Shared.open("labspec/single_algae.txt");
    String crop = "axis.crop regions=400-700";

    double[] left = Runs.run("axis.trim\nbaseline.arpls\n" + crop, algae).cube().spectrum(0);

    assertThat(Spoiled.report(Runs.run("baseline.arpls", algae))).contains("Warning", "axis.trim");
    assertThat(Vectors.sum(left))
        .isLessThan(0.1 * Vectors.sum(Runs.run(crop, algae).cube().spectrum(0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wdf/map_pharma_15x15_spikes.wdf",
        "wdf/single_calcite.wdf",
        "witec/si_timeseries.mat",
        "labspec/map_12x6.txt",
        "text/rruff_anatase_raw.txt",
        "text/wasatch_acetonitrile.csv",
        "text/libs_ore_10_shots.txt",
        "text/nir_corn_m5.csv",
        "jcamp/ir_difdup.jdx",
        "spc/new_single_mercury_lamp.spc"
      })
  void aSoundMeasurementHasNoFault(String file) {
    assertThat(Spoiled.report(Runs.run("correct.channels\nbaseline.arpls", Shared.open(file))))
        .doesNotContain("Warning", "There is");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 3, 300, 30_000})
  void countingNoiseIsNoFault(double level) {
    RandomDataGenerator random = new RandomDataGenerator();
    random.reSeed(1);
    Cube map =
        Spoiled.map(
            64,
            (p, y) -> {
              double[] bands = Spoiled.bands(p);
              Arrays.setAll(y, c -> random.nextPoisson(level * (1 + bands[c] / 2000)));
            });

    assertThat(Spoiled.report(Runs.run("correct.channels\nbaseline.arpls", map)))
        .doesNotContain("Warning", "There is");
  }
}
