package org.spectraprep.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Geometry;

class StageGridTest {
  private static StageGrid grid(int[] pixels, double jitter) {
    Random random = new Random(1);
    return StageGrid.of(
        Arrays.stream(pixels)
            .mapToDouble(p -> 5000 + 2 * (p % 9) + jitter * random.nextDouble())
            .toArray(),
        Arrays.stream(pixels)
            .mapToDouble(p -> -3 * Math.floor(p / 9.0) + jitter * random.nextDouble())
            .toArray(),
        "um");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void placesARoundMapWhateverTheStageJitter(double jitter) {
    int[] disc =
        IntStream.range(0, 81)
            .filter(p -> Math.hypot(p % 9 - 4, Math.floor(p / 9.0) - 4) <= 4)
            .toArray();
    StageGrid grid = grid(disc, jitter);
    assertThat(List.of(grid.geometry().width(), grid.geometry().height())).containsExactly(9, 9);
    assertThat(grid.geometry().scale().pixelHeight()).isCloseTo(3, within(0.03));
    for (int pixel = 0; pixel < 81; pixel++) {
      assertThat(grid.recordOfPixel().applyAsInt(pixel))
          .isEqualTo(Math.max(-1, Arrays.binarySearch(disc, (8 - pixel / 9) * 9 + pixel % 9)));
    }
  }

  @Test
  void aDiagonalIsALineAndRepeatedPositionsAreASet() {
    assertThat(grid(new int[] {0, 10, 20, 30, 40}, 0).geometry().scale().pixelWidth())
        .isCloseTo(Math.hypot(2, 3), within(1e-9));
    assertThat(grid(new int[] {0, 1, 9, 9}, 0).geometry()).isEqualTo(Geometry.of(4, 1));
  }

  @Test
  void depthsBecomeLayersButAFollowedSurfaceDoesNot() {
    double[] x = {0, 1, 0, 1, 0, 1, 0, 1};
    double[] z = {9, 9, 9, 9, 5, 5, 5, 5};
    StageGrid volume = StageGrid.of(x, new double[] {0, 0, 1, 1, 0, 0, 1, 1}, z, "um");
    assertThat(List.of(volume.geometry().layers(), volume.recordOfPixel().applyAsInt(0)))
        .containsExactly(2, 4);
    assertThat(StageGrid.of(x, new double[] {0, 0, 1, 1, 2, 2, 3, 3}, z, "um").geometry().layers())
        .isOne();
    assertThat(
            StageGrid.of(new double[] {0, 1, 0, 1}, new double[4], new double[] {0, 0, 2, 2}, "um")
                .geometry()
                .scale()
                .pixelHeight())
        .isEqualTo(2);
  }
}
