package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/** No save loses another's result, or leaves files that belong to two. */
class SafeSavingTest {
  @TempDir Path folder;

  private static Cube constant(int value, int channels) {
    return Cube.of(
        Axis.even(400, 1800, channels, Axis.WAVENUMBER),
        DoubleStream.generate(() -> value).limit(channels).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tif", "hdr", "npy", "csv"})
  void aResultThatAppearsDuringASaveIsKept(String extension) throws IOException {
    Path file = folder.resolve("out." + extension);
    Progress rival =
        (task, fraction) -> {
          if (!Files.exists(file)) {
            SpectraFiles.save(constant(1, 4), file, false, Progress.NONE);
          }
        };
    assertThatThrownBy(() -> SpectraFiles.save(constant(2, 5), file, false, rival))
        .hasMessageContaining("exists");
    assertThat(Opened.of(file, "").cube().spectrum(0)).containsExactly(1, 1, 1, 1);
    assertThat(FolderReader.files(folder))
        .containsExactlyInAnyOrderElementsOf(SpectraFiles.filesOf(file));
  }

  @Test
  void savesThatOverwriteEachOtherLeaveOneWholeSet() {
    Path file = folder.resolve("out.hdr");
    for (int round = 0; round < 20; round++) {
      Stream.of(4, 5, 6)
          .map(
              size ->
                  CompletableFuture.runAsync(
                      () -> SpectraFiles.save(constant(size, size), file, true, Progress.NONE),
                      task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
      Cube cube = Opened.of(file, "").cube();
      assertThat(cube.spectrum(0)).containsOnly(cube.channels());
    }
  }

  @Test
  void replacingAnEnviImageTakesItsOldDataAlongButNoOtherFile() throws IOException {
    Path header = folder.resolve("out.hdr");
    SpectraFiles.save(constant(1, 4), header, false, Progress.NONE);
    Files.move(folder.resolve("out.dat"), folder.resolve("out.img"));
    Files.copy(header, folder.resolve("out.dat.hdr"));
    SpectraFiles.save(constant(2, 4), header, true, Progress.NONE);
    assertThat(FolderReader.files(folder)).containsExactly(folder.resolve("out.dat"), header);
    Path other = Files.writeString(folder.resolve("out.img"), "something else");
    assertThatThrownBy(() -> SpectraFiles.save(constant(3, 4), header, true, Progress.NONE))
        .hasMessageContaining("out.img");
    assertThat(other).exists();
  }

  @Test
  void theWavelengthsOfAnEnviHeaderStandOnShortLines() throws IOException {
    Path header = folder.resolve("out.hdr");
    SpectraFiles.save(constant(1, 1015), header, false, Progress.NONE);
    assertThat(Files.readAllLines(header)).allMatch(line -> line.length() < 150);
    assertThat(Opened.of(header, "").cube().axis()).isEqualTo(constant(1, 1015).axis());
  }
}
