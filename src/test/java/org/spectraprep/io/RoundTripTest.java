package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.testing.Runs;

class RoundTripTest {
  private static final Axis AXIS =
      new Axis(new double[] {1805.837890625, 1000.1 / 3, 20, -1e-7}, "cm-1");
  private static final Metadata METADATA =
      Metadata.named("map")
          .withValueUnit("counts")
          .withLaser(784.9)
          .withHistoryLine("axis.set unit=[100% {odd}]");

  @TempDir Path folder;

  private static Cube cube(Geometry geometry) {
    Random random = new Random(1);
    return Cube.of(
        geometry,
        AXIS,
        METADATA,
        p -> random.doubles(4).map(v -> p == 1 ? Double.NaN : v).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "tif, CHANNELS",
    "tif, SLICES",
    "TIFF, FRAMES",
    "hdr, CHANNELS",
    "hdr, SLICES",
    "npy, FRAMES"
  })
  void anImageFileKeepsEverything(String extension, Stacking.Dimension spectral) {
    Cube cube =
        cube(
            new Geometry(
                3, 2, new Stacking(spectral, 2, 5), new Scale(0.5, 2, -10, 4, Scale.MICROMETER)));
    Path file = folder.resolve("map." + extension);
    SpectraFiles.save(cube, file, false, Progress.NONE);
    try (Cube read = SpectraFiles.open(file)) {
      assertThat(List.of(read.geometry(), read.axis(), read.metadata()))
          .isEqualTo(List.of(cube.geometry(), AXIS, METADATA));
      assertThat(Arrays.deepEquals(Runs.values(read), Runs.values(cube))).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 1, 1", "3, 1, 1", "1, 3, 1", "3, 2, 1", "2, 2, 3"})
  void csvAndNumpyKeepValuesAxisAndGeometry(int width, int height, int layers) {
    Scale scale = width == 2 ? new Scale(0.1, 1 / 3.0, -10, 4, Scale.MICROMETER) : Scale.NONE;
    Cube cube =
        cube(
            new Geometry(width, height, new Stacking(Stacking.Dimension.SLICES, 1, layers), scale));
    for (String name : List.of("set.csv", "set.npy")) {
      SpectraFiles.save(cube, folder.resolve(name), false, Progress.NONE);
      Cube read = Opened.of(folder.resolve(name), "").cube();
      assertThat(List.of(read.geometry(), read.axis(), read.metadata().labels()))
          .isEqualTo(List.of(cube.geometry(), AXIS, List.of()));
      assertThat(Arrays.deepEquals(Runs.values(read), Runs.values(cube))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tif", "hdr", "csv", "npy"})
  void namesUnitsAndLabelsSurviveInAnyScript(String extension) {
    List<String> labels = List.of("=1+1", "試料 α", "a,\"b\";c", "-5", "#1 {x}", "'@home");
    Cube cube =
        Cube.of(
            Geometry.of(3, 2, new Scale(37.127, 700.3, 0, 0, "Å")),
            new Axis(new double[] {1, 2, 3}, "°2θ"),
            METADATA.withValueUnit("光子/s").withLabels(labels),
            p -> new double[] {p, Double.NEGATIVE_INFINITY, Float.MIN_VALUE});
    Path file = folder.resolve("map." + extension);
    SpectraFiles.save(cube, file, false, Progress.NONE);
    Cube read = Opened.of(file, "").cube();
    assertThat(List.of(read.geometry(), read.axis(), read.metadata().labels()))
        .isEqualTo(List.of(cube.geometry(), cube.axis(), labels));
    assertThat(Arrays.deepEquals(Runs.values(read), Runs.values(cube))).isTrue();
    assertThat(read.metadata().valueUnit()).isEqualTo(extension.equals("csv") ? "" : "光子/s");
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysText() {
    Cube cube = cube(Geometry.of(4, 1));
    SpectraFiles.save(
        cube.with(METADATA.withLabels(List.of("=a", "+b", "-c", " @d"))),
        folder.resolve("set.csv"),
        false,
        Progress.NONE);
    assertThat(folder.resolve("set.csv"))
        .content()
        .startsWith("Wavenumber (cm-1),'=a,'+b,'-c,'@d\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tif", "hdr", "csv", "npy"})
  void aCancelledSaveLeavesTheOldFileAndNothingElse(String extension) throws IOException {
    Path file = Files.writeString(folder.resolve("old." + extension), "old");
    Cube cube = cube(Geometry.of(3, 2));
    assertThatThrownBy(() -> SpectraFiles.save(cube, file, false, Progress.NONE))
        .hasMessageContaining("exists");
    AtomicInteger checks = new AtomicInteger();
    assertThatThrownBy(
            () ->
                SpectraFiles.save(
                    cube, file, true, Progress.cancelledWhen(() -> checks.incrementAndGet() > 2)))
        .isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
