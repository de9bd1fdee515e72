package org.spectraprep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.testing.GlowingMap;
import org.spectraprep.testing.Runs;

/** The uncertainty of a cleaned map, and one model for all the maps of a study. */
class TrustTest {
  @TempDir Path folder;

  private Path save(String name, Cube map) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    SpectraFiles.save(map, file, true, Progress.NONE);
    return file;
  }

  private Cube open(String name) {
    try (Cube cube = SpectraFiles.open(folder.resolve(name))) {
      return Cube.of(cube.geometry(), cube.axis(), cube.metadata(), cube::spectrum);
    }
  }

  private Cli run(Path input, String first, String second) {
    return Cli.run(
        "run",
        input,
        "-o",
        folder.resolve("clean.tif"),
        "--uncertainty",
        folder.resolve("u.tif"),
        "--step",
        first,
        "--step",
        second);
  }

  @Test
  void theUncertaintyCoversTheTruthWithoutOverstatingTheError() throws IOException {
    Path input = save("map.tif", GlowingMap.of(12, 12, 0));
    assertThat(run(input, "axis.crop regions=400-1800", "clean.raman").exit()).isZero();
    Cube result = open("clean.tif");
    Cube uncertainty = open("u.tif");
    int covered = 0;
    double squares = 0;
    for (int p = 0; p < 144; p++) {
      double[] y = result.spectrum(p);
      double[] u = uncertainty.spectrum(p);
      double[] truth = GlowingMap.bands(p);
      covered +=
          (int) IntStream.range(0, 400).filter(c -> Math.abs(y[c] - truth[c]) <= 2 * u[c]).count();
      squares += Vectors.dot(u, u);
    }
    assertThat(covered / (144 * 400.0)).isGreaterThan(0.8);
    assertThat(Math.sqrt(squares / (144 * 400))).isLessThan(1);
    assertThat(uncertainty.metadata().history()).last().asString().contains("uncertainty");
  }

  @ParameterizedTest
  @CsvSource({
    "clean.raman, normalize.l2, the last step",
    "smooth.savgol, baseline.auto, smoothed away"
  })
  void noUncertaintyIsGivenThatWouldBeWrong(String first, String second, String cause)
      throws IOException {
    Cli refused = run(save("map.tif", GlowingMap.of(3, 1, 0)), first, second);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(folder.resolve("clean.tif")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "file"})
  void allMapsOfAFolderGetOneModel(String learn) throws IOException {
    // Alone, the even glow of this map would not show its fringes.
    Cube even = GlowingMap.of(7, 8, 0, p -> 300);
    Cube varied = GlowingMap.of(7, 14, 100);
    save("study/even.tif", even);
    save(
        "study/varied.npy",
        Cube.of(
            varied.geometry(),
            varied.axis(),
            varied.metadata(),
            p -> (p == 0 ? even : varied).spectrum(p)));
    Files.writeString(folder.resolve("study/notes.txt"), "Two samples.");
    Object[] batch = {
      "batch",
      folder.resolve("study"),
      "-o",
      folder.resolve("out"),
      "--pattern",
      "*.{tif,npy}",
      "--step",
      "clean.raman neighbors=false learn=" + learn + " from=[" + folder.resolve("study") + "]"
    };
    assertThat(Cli.run(batch).exit()).isZero();
    assertThat(open("out/varied.tif").spectrum(0))
        .containsExactly(open("out/even.tif").spectrum(0));
    assertThat(GlowingMap.error(open("out/even.tif"), 0)).isLessThan(0.5);
    assertThat(folder.resolve("out/batch-summary.csv"))
        .content()
        .contains("Learned from 2 files of 'study'", "notes.txt could not be opened");
    // A larger study is another model, so the earlier results no longer count as done.
    save("study/later.tif", GlowingMap.of(3, 3, 300));
    assertThat(Cli.run(batch).exit()).isNotZero();
    assertThat(folder.resolve("out/batch-summary.csv"))
        .content()
        .contains("even.tif exists, but was not made by this recipe");
  }

  @Test
  void aStudyWhoseAxesDisagreeIsRefusedByName() throws IOException {
    Cube map = GlowingMap.of(3, 3, 0);
    save("study/short.tif", Runs.run("axis.crop regions=600-1800", map).cube());
    Path input = save("study/whole.tif", map);
    Cli refused =
        Cli.run(
            "run",
            input,
            "-o",
            folder.resolve("clean.tif"),
            "--step",
            "baseline.auto learn=folder from=[" + input + "]");
    assertThat(refused.err()).contains("short.tif", "axis.crop");
  }
}
