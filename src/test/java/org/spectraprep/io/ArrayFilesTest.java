package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.store.Scratch;

class ArrayFilesTest {
  private static final String MAP =
      "3x2: 1 2 3 4"
          + SampleFile.join(6, "", p -> " / " + SampleFile.join(4, " ", c -> 10 * p + c));

  @TempDir Path folder;

  private static Object typed(int code, int value) {
    return switch (code) {
      case 1 -> (Object) (byte) value;
      case 2, 12 -> (Object) (short) value;
      case 3, 13 -> (Object) value;
      case 4 -> (Object) (float) value;
      case 5 -> (Object) (double) value;
      default -> (Object) (long) value;
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 12, 13, 14, 15})
  void enviInEveryInterleaveAndByteOrder(int type) throws IOException {
    Map<String, IntUnaryOperator> interleaves =
        Map.of(
            "BSQ",
            i -> 10 * (i % 6) + i / 6,
            "bil",
            i -> 10 * (i / 12 * 3 + i % 3) + i / 3 % 4,
            "bip",
            i -> 10 * (i / 4) + i % 4);
    for (String interleave : interleaves.keySet()) {
      for (int order = 0; order < 2; order++) {
        Path data =
            Files.write(
                folder.resolve("MAP.RAW"),
                new Bytes(order == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                    .at(5)
                    .each(24, i -> typed(type, interleaves.get(interleave).applyAsInt(i)))
                    .done());
        Path header =
            Files.writeString(
                folder.resolve("MAP.HDR"),
                "ENVI\r\nSamples=3\r\nlines = 2\r\nbands = 4\r\nheader offset = 5\r\ndata type = "
                    + type
                    + "\r\ninterleave = "
                    + interleave
                    + "\r\nbyte order = "
                    + order,
                StandardCharsets.UTF_16);
        assertThat(Opened.of(order == 0 ? header : data, "").summary()).isEqualTo(MAP);
      }
    }
  }

  @Test
  void anEnviLibraryHasNamesGainsAndMissingValues() throws IOException {
    Files.write(folder.resolve("lib.sli"), new byte[] {1, 2, 9, 4});
    Path header =
        Files.writeString(
            folder.resolve("lib.hdr"),
            "ENVI\nfile type = ENVI Spectral Library\nsamples = 2\nlines = 2\nbands = 1\ndata type = 1\nspectra names = {a, b}\ndata ignore value = 9\ndata gain values = {1, 0.5}\nwavelength units = Micrometers\nwavelength = {0.4, 0.5}");
    assertThat(Opened.of(header, "").summary()).isEqualTo("2x1: 0.4 0.5 µm / 1 1 / NaN 2");
    assertThat(Opened.of(header, "").cube().metadata().labels()).containsExactly("a", "b");
  }

  private Path npy(
      String type, boolean fortran, String shape, int count, IntFunction<Object> values)
      throws IOException {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': "
            + shape
            + ", }\n";
    return Files.write(
        folder.resolve("a.npy"),
        Bytes.little().put("\u0093NUMPY\2\0", header.length(), header).each(count, values).done());
  }

  @Test
  void numpyInEitherOrderWithTheChannelsFirstOrLast() throws IOException {
    assertThat(
            Opened.of(npy("<f8", false, "(2, 3, 4)", 24, i -> (double) (10 * (i / 4) + i % 4)), "")
                .summary())
        .isEqualTo(MAP);
    assertThat(
            Opened.of(
                    npy("|u1", false, "(4, 2, 3)", 24, i -> (byte) (10 * (i % 6) + i / 6)),
                    "layout=columns")
                .summary())
        .isEqualTo(MAP);
    assertThat(
            Opened.of(
                    npy("<i4", true, "(4, 2, 3)", 24, i -> 10 * (i / 4 % 2 * 3 + i / 8) + i % 4),
                    "layout=columns")
                .summary())
        .isEqualTo(MAP);
    assertThat(
            Opened.of(
                    npy(
                        "<f2",
                        false,
                        "(3,)",
                        3,
                        i -> (short) new int[] {0x3C00, 0xC100, 0x7E00}[i]),
                    "")
                .summary())
        .isEqualTo("1x1: 1 2 3 / 1 -2.5 NaN");
    assertThat(
            Opened.of(npy("<i4", false, "(8, 2)", 16, i -> i % 2 == 0 ? 400 + i : i % 3), "")
                .summary())
        .isEqualTo("1x1: 400 402 404 406 408 410 412 414 / 1 0 2 1 0 2 1 0");
    assertThatThrownBy(() -> Opened.of(npy("|O", false, "(1,)", 1, i -> 0L), ""))
        .hasMessageContaining("objects");
  }

  @Test
  void anImageJTiffAboveFourGigabytesIsReadWhereItLies() throws IOException {
    assumeTrue(File.separatorChar == '/', "Windows would fill the sparse file");
    int side = 1024;
    int channels = 1100;
    Path file = folder.resolve("large.tif");
    String description = "ImageJ=1.54p\nimages=" + channels + "\nslices=" + channels + "\n\0";
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(EarlierFilesTest.tiffHeader(side, side, description, "x", List.of("first")));
      out.seek(EarlierFilesTest.PIXELS_AT + 4L * side * side * channels - 4);
      out.write(Bytes.little().put(42f).done());
    }
    try (Cube cube =
        SpectraFiles.open(
            new ReadRequest(
                file, Progress.NONE, new Scratch(folder.resolve("absent")), note -> {}))) {
      assertThat(cube.spectrum(side * side - 1)).hasSize(channels).endsWith(0, 42);
    }
  }

  @Test
  void whatOutgrowsTheSpoolsMemoryGoesToAFileThatIsRemoved() throws IOException {
    int count = 5_000_000;
    try (Spool spool = new Spool(new Scratch(folder))) {
      for (int i = 0; i < count; i++) {
        spool.add((float) i);
      }
      try (BinaryFile file = spool.finish()) {
        assertThat(file.size()).isEqualTo(4L * count);
        assertThat(file.numbers(4L * (1 << 22) - 4, 2, SampleType.FLOAT32))
            .containsExactly((1 << 22) - 1, 1 << 22);
      }
    }
    assertThat(folder).isEmptyDirectory();
  }
}
