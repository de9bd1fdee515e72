package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

class ClaimedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"hdr, true", "npy, true", "tif, false", "csv, false"})
  void whatImageJOpensItselfIsLeftToIt(String extension, boolean claimed) {
    assertThat(ClaimedFiles.includes(saved(extension, Axis.even(400, 420, 3, Axis.WAVENUMBER))))
        .isEqualTo(claimed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hdr", "npy"})
  void anArrayWithoutAnAxisMayBeAnImage(String extension) {
    assertThat(ClaimedFiles.includes(saved(extension, Axis.channels(3)))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"spc", "hdr", "xml", "wdf", "001", "dat", "map"})
  void theExtensionAloneIsNotEnough(String extension) throws IOException {
    Path file = folder.resolve("other." + extension);
    assertThat(ClaimedFiles.includes(file)).as("absent").isFalse();
    assertThat(ClaimedFiles.includes(Files.write(file, new byte[348]))).isFalse();
    assertThat(ClaimedFiles.includes(Files.writeString(file, "1 2\n3 4\n"))).isFalse();
  }

  /** All but those named, so that a new reader cannot be forgotten. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = "TIFF.*|ROWS|COLUMNS|LONG|GZIP|WITEC_GRAPH|WORKBOOK|NEXUS")
  void everyFormatOfSpectraAloneIsClaimed(SampleFile sample) throws IOException {
    assertThat(ClaimedFiles.includes(sample.write(folder))).isTrue();
  }

  @Test
  void aVendorsFileIsClaimedInAnyLetterCase() throws IOException {
    assertThat(ClaimedFiles.includes(Files.write(folder.resolve("A.WDF"), BinarySamples.wdf())))
        .isTrue();
  }

  private Path saved(String extension, Axis axis) {
    Path file = folder.resolve("map." + extension);
    SpectraFiles.save(
        Cube.of(axis, new double[] {7, 2, 3}, new double[] {4, 9, 6}), file, false, Progress.NONE);
    return file;
  }
}
