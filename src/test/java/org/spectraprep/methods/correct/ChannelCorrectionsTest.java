package org.spectraprep.methods.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Spoiled;

class ChannelCorrectionsTest {
  private static final double[][] TRUTH = Spoiled.spectra(32);

  private static double worstError(Cube result) {
    return IntStream.range(0, result.pixels())
            .mapToDouble(p -> Runs.largestDifference(result.spectrum(p), TRUTH[p]))
            .max()
            .orElseThrow()
        / Spoiled.SD;
  }

  @Test
  void hotAndDeadChannelsAreFoundAndRepairedAndNothingElseChanges() {
    Cube map =
        Spoiled.map(
            32,
            (p, y) -> {
              y[40] += 300;
              y[220] = 0;
            });

    Result result = Runs.run("correct.channels", map);

    assertThat(Spoiled.report(result)).contains("hot channel at 560 cm-1", "spike at 1280 cm-1");
    assertThat(worstError(result.cube())).isLessThan(5);
    assertThat(Arrays.copyOfRange(result.cube().spectrum(3), 41, 220))
        .isEqualTo(Arrays.copyOfRange(TRUTH[3], 41, 220));
  }

  @Test
  void saturationIsBlankedUnlessARepairIsAskedFor() {
    Cube map = Spoiled.map(32, (p, y) -> Arrays.setAll(y, c -> Math.min(y[c], 2100)));

    Cube blanked = Runs.run("correct.channels", map).cube();

    for (int p = 0; p < 32; p++) {
      assertThat(Double.isNaN(blanked.spectrum(p)[150])).isEqualTo(TRUTH[p][150] >= 2100);
    }
    assertThat(worstError(Runs.run("correct.channels action=repair", map).cube())).isLessThan(10);
  }

  @Test
  void namedChannelsAreBlankedOrRefusedByName() {
    Cube result =
        Runs.run("correct.channels positions=441 regions=800-808 action=blank", Spoiled.map(1))
            .cube();

    assertThat(Holes.of(result.spectrum(0)).stream()).containsExactly(10, 100, 101, 102);
    assertThatThrownBy(() -> Runs.run("correct.channels positions=2500", Spoiled.map(1)))
        .hasMessageContaining("positions=2500 is not on the axis");
  }

  @Test
  void seamsOfOffsetAndOfGainAreLevelledWithLessErrorThanTheNoise() {
    Cube map =
        Spoiled.map(
            32,
            (p, y) ->
                Arrays.setAll(
                    y, c -> (c < 110 ? y[c] : c < 210 ? y[c] + 200 : 1.3 * (y[c] + 200))));

    Result result = Runs.run("correct.stitch", map);

    assertThat(Spoiled.report(result)).contains("838 cm-1: an offset", "1238 cm-1: a gain of 1.");
    for (int p = 0; p < 32; p++) {
      assertThat(Vectors.rmse(result.cube().spectrum(p), TRUTH[p])).isLessThan(Spoiled.SD);
    }
  }

  @Test
  void aNamedSeamWhoseGainVariesIsLevelledInEachSpectrum() {
    Cube map =
        Spoiled.map(32, (p, y) -> Arrays.setAll(y, c -> y[c] * (c < 210 ? 1 : 0.7 + p / 50.0)));

    assertThat(worstError(Runs.run("correct.stitch positions=1238 mode=gain", map).cube()))
        .isLessThan(5);
  }

  @Test
  void soundSpectraPassUnchanged() {
    Result result = Runs.run("correct.channels\ncorrect.stitch\naxis.trim", Spoiled.map(32));

    assertThat(worstError(result.cube())).isZero();
    assertThat(Spoiled.report(result)).contains("No hot", "No seam", "No filter edge");
  }

  @Test
  void pixelsWithoutTheBandAreMaskedWhateverTheirBackground() {
    Cube map =
        Spoiled.map(
            8, (p, y) -> Arrays.setAll(y, c -> p < 3 ? y[c] - Spoiled.bands(p)[c] + 5000 : y[c]));

    for (String keep : List.of("above", "below")) {
      Cube result =
          Runs.run("correct.mask regions=950-1050 threshold=200 keep=" + keep, map).cube();

      for (int p = 0; p < 8; p++) {
        assertThat(Holes.of(result.spectrum(p)).cardinality())
            .isEqualTo((p < 3) == keep.equals("above") ? 350 : 0);
      }
    }
  }
}
