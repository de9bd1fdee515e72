package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/**
 * Files as the first release wrote them, spelled out here so that no change to a writer can hide a
 * break.
 */
class EarlierFilesTest {
  static final int PIXELS_AT = 2048;

  private static final String METADATA =
      """
      spectraprep.format = 1
      spectraprep.version = 0.1.0
      spectraprep.unit = counts
      spectraprep.laser = 784.9
      spectraprep.step.1 = axis.set unit=[100%25 %7Bodd%7D]
      spectraprep.label.1 = Größe
      spectraprep.label.2 = 試料
      spectraprep.label.3 = c
      spectraprep.label.4 = d
      """;

  @TempDir Path folder;

  /**
   * A little-endian ImageJ TIFF of floats with 2 x 0.5 units to a pixel, up to where its planes
   * start.
   */
  static byte[] tiffHeader(
      int width, int height, String description, String info, List<String> labels) {
    List<byte[]> parts =
        Stream.concat(Stream.of(info), labels.stream())
            .map(text -> text.getBytes(StandardCharsets.UTF_16LE))
            .toList();
    int[][] tags = {
      {256, 4, 1, width},
      {257, 4, 1, height},
      {258, 3, 1, 32},
      {262, 3, 1, 1},
      {270, 2, description.length(), 256},
      {273, 4, 1, PIXELS_AT},
      {277, 3, 1, 1},
      {279, 4, 1, 4 * width * height},
      {282, 5, 1, 512},
      {283, 5, 1, 520},
      {296, 3, 1, 1},
      {339, 3, 1, 3},
      {50838, 4, 1 + parts.size(), 528},
      {50839, 1, 20 + parts.stream().mapToInt(part -> part.length).sum(), 532 + 4 * parts.size()}
    };
    Bytes out = Bytes.little().put("II*\0", 8, (short) tags.length);
    Arrays.stream(tags).forEach(tag -> out.put((short) tag[0], (short) tag[1], tag[2], tag[3]));
    return out.at(256)
        .put(description)
        .at(512)
        .put(1, 2, 2, 1, 20)
        .each(parts.size(), i -> parts.get(i).length)
        .put("JIJIofni", 1, "lbal", labels.size())
        .each(parts.size(), parts::get)
        .at(PIXELS_AT)
        .done();
  }

  private static void assertWhole(Path file) {
    Opened opened = Opened.of(file, "");
    assertThat(opened.summary())
        .isEqualTo("2x1: 1805.838 20 -1e-7 cm-1 / 0 4 8 / 1 5 9 / 2 6 10 / 3 7 11");
    assertThat(opened.cube().axis().first()).isEqualTo(1805.837890625);
    assertThat(opened.cube().geometry())
        .isEqualTo(
            new Geometry(
                2,
                1,
                new Stacking(Stacking.Dimension.FRAMES, 2, 1),
                new Scale(2, 0.5, -10, 4, Scale.MICROMETER)));
    assertThat(opened.cube().metadata())
        .isEqualTo(
            new Metadata(
                "map",
                "counts",
                784.9,
                List.of("axis.set unit=[100% {odd}]"),
                List.of("Größe", "試料", "c", "d")));
    assertThat(opened.notes()).isEmpty();
  }

  @Test
  void envi() throws IOException {
    Files.write(folder.resolve("map.dat"), Bytes.little().each(12, i -> (float) i).done());
    assertWhole(
        Files.writeString(
            folder.resolve("map.hdr"),
            """
        ENVI
        samples = 2
        lines = 2
        bands = 3
        header offset = 0
        file type = ENVI Standard
        data type = 4
        interleave = bsq
        byte order = 0
        wavelength units = Wavenumber
        wavelength = {1805.837890625, 20, -1e-7}
        pixel size = {2e-6, 5e-7, units=Meters}
        spectraprep scale = {2, 0.5, -10, 4, µm}
        spectraprep stacking = {FRAMES, 2, 1}
        """
                + METADATA));
  }

  @Test
  void tiff() throws IOException {
    String description =
        "ImageJ=1.54p\nimages=6\nchannels=2\nframes=3\nhyperstack=true\nunit=\\u00B5m\nloop=false\nxorigin=5.0\nyorigin=-8.0\n\0";
    List<String> labels =
        Stream.of("1805.837890625 cm-1", "20 cm-1", "-1e-7 cm-1")
            .flatMap(label -> Stream.of(label, label))
            .toList();
    assertWhole(
        Files.write(
            folder.resolve("map.tif"),
            Bytes.little()
                .put(tiffHeader(2, 1, description, METADATA, labels))
                .each(12, i -> (float) i)
                .done()));
  }
}
