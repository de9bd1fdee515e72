package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

/** Every reader reads its sample, and answers any damage to it with a cube or one line. */
class DamagedFilesTest {
  private static final int TRIALS = Integer.getInteger("damage.trials", 15);
  private static final long MAX_ALLOCATED = 48 << 20;
  private static final Set<SampleFile> TEXT =
      Set.of(
          SampleFile.JCAMP,
          SampleFile.ROWS,
          SampleFile.COLUMNS,
          SampleFile.LONG,
          SampleFile.WITEC_GRAPH);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void readsTheSampleUnderAnyExtension(SampleFile sample) throws IOException {
    Path file = sample.write(folder);
    boolean hasCompanions = Set.of(SampleFile.ENVI, SampleFile.WITEC_GRAPH).contains(sample);
    Cube cube =
        Opened.of(hasCompanions ? file : Files.move(file, folder.resolve("map.XYZ")), "").cube();
    assertThat(List.of(cube.geometry().width(), cube.pixels()))
        .containsExactly(sample.width, sample.pixels());
    assertThat(cube.axis().values())
        .containsExactly(
            sample == SampleFile.TIFF_DEFLATED
                ? new double[] {1, 2, 3, 4}
                : new double[] {400, 410, 420, 430});
    assertTrueValues(cube);
  }

  @ParameterizedTest
  @EnumSource
  void aFileCutShortIsRefusedOrGivesOnlyTrueValues(SampleFile sample) throws IOException {
    Path file = sample.write(folder);
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(sample.name().hashCode());
    for (int trial = 0; trial < TRIALS; trial++) {
      int length = random.nextInt(whole.length);
      Files.write(file, Arrays.copyOf(whole, length));
      Optional<Cube> cube = attempt(file, "cut to " + length);
      // Text that ends between two rows is a whole file of fewer spectra; a MATLAB file, of fewer
      // variables.
      if (!TEXT.contains(sample)
          && cube.filter(read -> read.pixels() == SampleFile.PIXELS).isPresent()) {
        assertTrueValues(cube.get());
      }
      if (!TEXT.contains(sample)
          && !Set.of(
                  SampleFile.MAT,
                  SampleFile.MAT_PACKED,
                  SampleFile.SPC_OLD,
                  SampleFile.TIFF,
                  SampleFile.TIFF_DEFLATED)
              .contains(sample)) {
        assertThat(cube).as("cut to " + length).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMutatedFileGivesACubeOrOneLine(SampleFile sample) throws IOException {
    sample.write(folder);
    List<Path> parts = FolderReader.files(folder);
    Random random = new Random(sample.name().hashCode());
    int[] extremes = {0, 1, 0x7F, 0x80, 0xFF, '9'};
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      Path part = parts.get(trial % parts.size());
      byte[] whole = Files.readAllBytes(part);
      byte[] changed = whole.clone();
      // Most of a header is padding, so the changes start beside a byte that is in use.
      int[] used = IntStream.range(0, whole.length).filter(i -> whole[i] != 0).toArray();
      for (int change = random.nextInt(3); change >= 0; change--) {
        changed[
                Math.floorMod(
                    used[random.nextInt(used.length)] + random.nextInt(7) - 3, whole.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt()
                    : extremes[random.nextInt(extremes.length)]);
      }
      Files.write(part, changed);
      attempt(folder.resolve(sample.fileName), "trial " + trial);
      Files.write(part, whole);
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "MAT",
        "ROWS",
        "GZIP",
        "LABSPEC_XML",
        "JCAMP",
        "TIFF",
        "HSPY",
        "WORKBOOK",
        "TRIVISTA"
      })
  void readingCanBeCancelled(SampleFile sample) throws IOException {
    Path file = sample.write(folder);
    assertThatThrownBy(
            () ->
                SpectraFiles.open(
                    new ReadRequest(
                        file, Progress.cancelledWhen(() -> true), Scratch.SYSTEM, note -> {})))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void xmlLoadsNoEntities() throws IOException {
    Path file = SampleFile.LABSPEC_XML.write(folder);
    Path other = Files.writeString(folder.resolve("axis.txt"), "400 410 420 430");
    Files.writeString(
        file,
        Files.readString(file)
            .replace(
                "<LSX_Data>",
                "<!DOCTYPE d [<!ENTITY axis SYSTEM \"" + other.toUri() + "\">]><LSX_Data>")
            .replace("400 410 420 430", "&axis;"));
    assertThatThrownBy(() -> Opened.of(file, "")).hasMessageContaining("XML");
  }

  private static void assertTrueValues(Cube cube) {
    for (int p = 0; p < cube.pixels(); p++) {
      int pixel = p;
      assertThat(cube.spectrum(p))
          .containsExactly(
              IntStream.range(0, SampleFile.CHANNELS)
                  .mapToDouble(c -> SampleFile.value(pixel, c))
                  .toArray());
    }
  }

  private static Optional<Cube> attempt(Path file, String damage) {
    long before = allocated();
    try {
      return Optional.of(Opened.of(file, "").cube());
    } catch (RuntimeException e) {
      assertThat(e).as(damage).isInstanceOf(DataException.class);
      assertThat(e.getMessage()).as(damage).startsWith("Cannot read").hasLineCount(1);
      return Optional.empty();
    } finally {
      assertThat(allocated() - before).as(damage).isLessThan(MAX_ALLOCATED);
    }
  }

  static long allocated() {
    return ((com.sun.management.ThreadMXBean)
            java.lang.management.ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
