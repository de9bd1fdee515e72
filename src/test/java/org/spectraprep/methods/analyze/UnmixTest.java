package org.spectraprep.methods.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Mixtures;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

class UnmixTest {
  private static final Mixtures MAP = Mixtures.of(3, 20, 400, 1);

  @Test
  void countsTheCompoundsAndRecoversTheirMapsAndSpectra() {
    Analysis found = Analysis.of("analyze.unmix", MAP.cube());
    assertThat(found.legend().names())
        .containsExactly("amount_1", "amount_2", "amount_3", "unexplained");
    assertThat(MAP.worstRecovery(found.result().cube())).isGreaterThan(0.99);
    for (double[] compound : MAP.compounds()) {
      assertThat(IntStream.range(0, 3).mapToObj(k -> Vectors.rmse(found.found(k), compound)))
          .anyMatch(error -> error < 0.015);
    }
  }

  @Test
  void recoversMixturesOfMeasuredCompounds() {
    Cube pure = SpectraFiles.open(Shared.path("truth/compounds.npy"));
    for (int first = 0; first < 24; first += 4) {
      double[][] four =
          IntStream.range(first, first + 4).mapToObj(pure::spectrum).toArray(double[][]::new);
      Mixtures map = Mixtures.of(pure.axis(), four, 16, new Random(first));
      assertThat(map.worstRecovery(Runs.run("analyze.unmix components=4", map.cube()).cube()))
          .isGreaterThan(0.98);
    }
  }

  @Test
  void twoCompoundsWithMostBandsInCommonCountAsTwo() {
    double[][] parts = Mixtures.of(5, 2, 400, 2).compounds();
    double[][] compounds = Arrays.copyOf(parts, 4);
    for (double[] alike : List.of(compounds[2], compounds[3])) {
      Arrays.setAll(alike, c -> parts[4][c] + 0.25 * alike[c]);
    }
    Mixtures map = Mixtures.of(MAP.cube().axis(), compounds, 20, new Random(1));
    Analysis found = Analysis.of("analyze.unmix", map.cube());
    assertThat(found.report()).contains("Chose components=4");
    assertThat(map.worstRecovery(found.result().cube())).isGreaterThan(0.98);
  }

  @Test
  void moreComponentsThanTheDataHoldAreRefused() {
    assertThatThrownBy(() -> Analysis.of("analyze.unmix components=5", MAP.cube()))
        .hasMessageContainingAll("components=5", "only 3");
  }

  @Test
  void aCosmicRayIsNoComponent() {
    double[][] spectra =
        IntStream.range(0, 400).mapToObj(MAP.cube()::spectrum).toArray(double[][]::new);
    spectra[17][200] += 50;
    Analysis found = Analysis.of("analyze.unmix", Cube.of(MAP.cube().axis(), spectra));
    assertThat(found.legend().names()).hasSize(4);
    assertThat(found.get("unexplained")[17]).isGreaterThan(0.9);
  }

  @Test
  void referencesOnAnotherAxisNameTheirMapsAndGiveTrueAmounts(@TempDir Path folder) {
    List<String> names = List.of("aspirin", "caffeine", "starch");
    Cube known =
        Cube.of(MAP.cube().axis(), MAP.compounds()).with(Metadata.named("known").withLabels(names));
    Path file = folder.resolve("known.csv");
    SpectraFiles.save(
        Runs.run("axis.resample start=420 end=1790 step=0.5", known).cube(),
        file,
        false,
        Progress.NONE);
    Analysis found = Analysis.of("analyze.unmix references=[" + file + "]", MAP.cube());
    for (int k = 0; k < 3; k++) {
      assertThat(Vectors.rmse(found.get(names.get(k)), MAP.amounts()[k])).isLessThan(0.01);
    }
    assertThat(found.report()).contains("The references cover");
  }

  @Test
  void aReferenceGivenTwiceIsRefused(@TempDir Path folder) {
    Path file = folder.resolve("aspirin.csv");
    SpectraFiles.save(Cube.of(MAP.cube().axis(), MAP.compounds()[0]), file, false, Progress.NONE);
    assertThatThrownBy(
            () -> Analysis.of("analyze.unmix references=[" + file + "," + file + "]", MAP.cube()))
        .hasMessageContaining("made up of the others");
  }
}
