package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/**
 * Files that are easy to read wrongly: each gives its right values, a note, or a refusal by cause.
 */
class MisreadingsTest {
  private static final String ENVI = "ENVI\nsamples = 2\nlines = 2\nbands = 2\ndata type = 1\n";
  private static final String JCAMP =
      "##TITLE=t|##JCAMP-DX=4.24|##FIRSTX=100|##LASTX=107|##NPOINTS=8|";

  @TempDir Path folder;

  private Opened text(String lines) throws IOException {
    return Opened.text(folder, lines);
  }

  private Opened bytes(byte[] content) throws IOException {
    return Opened.bytes(folder, content, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          a.xml ~ <?xml version="1.0"?>|<d>|<f>1;2;3;4</f>|<f>5;6;7;8</f>|</d> ~ XML
          a.txt ~ <d>|<f>1;2;3;4</f>|<f>5;6;7;8</f>|</d> ~ XML
          b.txt ~ Run 7|<d>|<f n="1">1;2;3;4</f>|<f n="2">5;6;7;8</f>|</d> ~ XML
          a.json ~ {"x": [|1,|2,|3]} ~ JSON
          a.zip ~ PK\\3\\4 ~ zip archive
          a.jws ~ \u00D0\u00CF\\21\u00E0 ~ JASCO
          a.spc ~ \u00D0\u00CF\\21\u00E0 ~ Shimadzu
          a.ngc ~ NGSNextGen ~ LabSpec 5
          a.bin ~ \\1Kzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz\\1\\2\\3 ~ in no format
          """)
  void aForeignFormatIsNamed(String name, String content, String named) throws IOException {
    Path file =
        Files.write(
            folder.resolve(name),
            Bytes.little().put(content.replace('|', '\n').translateEscapes()).done());
    assertThatThrownBy(() -> Opened.of(file, "")).hasMessageContaining(named);
  }

  @Test
  void anOptionThatDoesNotApplyGetsANote() throws IOException {
    assertThat(
            Opened.bytes(folder, BinarySamples.wdf(), "layout=rows decimal=comma resample").notes())
        .hasSize(3)
        .allMatch(note -> note.contains("was ignored"));
  }

  @Test
  void scriptsGiveOptionsAndHearNotes() throws IOException {
    Path file = SampleFile.OPUS.write(folder);
    List<String> notes = new ArrayList<>();
    try (Cube cube =
        SpectraFiles.open(
            file, Map.of("width", 3, "pixel", 0.5, "scan", "snake-rows"), notes::add)) {
      assertThat(cube.geometry())
          .isEqualTo(Geometry.of(3, 2, new Scale(0.5, 0.5, 0, 0, Scale.MICROMETER)));
      assertThat(cube.spectrum(3)[0]).isEqualTo(SampleFile.value(5, 0));
    }
    assertThat(notes).singleElement().asString().contains("left out");
    assertThatThrownBy(() -> SpectraFiles.open(file, Map.of("wide", 3), notes::add))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining("width");
    assertThatThrownBy(() -> SpectraFiles.open(file, Map.of("width", 2.5), notes::add))
        .hasMessageContaining("whole number");
  }

  /** Eight spectra of two points, on a stage of 2 x 2 x 2. */
  private static Bytes wdf(int count, int rows, int unit) {
    Bytes out =
        Bytes.little()
            .put("WDF1", 1, 512L)
            .at(60)
            .put(2 * rows, (long) count, (long) count)
            .at(84)
            .put(rows, 2, 3)
            .at(512)
            .put("DATA", 0, 16L + 64)
            .each(16, i -> (float) i)
            .put("XLST", 0, 32L, 1, 1, 400f, 410f)
            .put("ORGN", 0, 20L + 3 * (24 + 8 * count), 3);
    IntStream.range(0, 3)
        .forEach(
            d ->
                out.put(3 + d, unit, new byte[16])
                    .each(count, n -> (n >> d & 1) * (d == 2 ? 10.0 : 2.0)));
    return out;
  }

  @Test
  void wdfKeepsTheUnitOfItsStageAndTheStepBetweenLayers() throws IOException {
    assertThat(bytes(wdf(8, 1, 8).done()).scale())
        .isEqualTo(new Scale(2000, 2000, 0, 0, Scale.MICROMETER, 10_000));
  }

  @ParameterizedTest
  @CsvSource({"tif, 10", "tif, 1", "tif, 0", "hdr, 10", "npy, 10", "csv, 10"})
  void theStepBetweenLayersIsSaved(String extension, double step) throws IOException {
    Cube read = bytes(wdf(8, 1, 5).done()).cube();
    Geometry volume =
        new Geometry(2, 2, read.geometry().stacking(), read.geometry().scale().withLayerStep(step));
    Path file = folder.resolve("saved." + extension);
    SpectraFiles.save(
        Cube.of(volume, read.axis(), read.metadata(), read::spectrum), file, false, Progress.NONE);
    assertThat(Opened.of(file, "").cube().geometry()).isEqualTo(volume);
    if (extension.equals("tif") && step > 0) {
      assertThat(new ij.io.Opener().openImage(file.toString()).getCalibration().pixelDepth)
          .isEqualTo(step);
    }
  }

  @Test
  void wdfBlocksKeepToTheirOwnBytes() throws IOException {
    assertThatThrownBy(() -> bytes(wdf(9, 1, 5).done())).hasMessageContaining("DATA block");
    assertThat(bytes(wdf(1, 8, 5).done()).summary()).startsWith("8x1: 400 410 cm-1 / 0 1 / 2 3");
    assertThat(bytes(wdf(8, 1, 5).put("WXDA", 0, 22L, 0).done()).allNotes())
        .contains("'WXDA', is 2 bytes short");
  }

  @Test
  void anUnevenGridHasNoScale() throws IOException {
    int[] x = {0, 1, 100, 101};
    Opened opened =
        text(
            "X,Y,400,410,420|"
                + SampleFile.join(8, "|", p -> x[p % 4] + "," + p / 4 + ",5,9," + p));
    assertThat(opened.cube().geometry()).isEqualTo(Geometry.of(4, 2));
    assertThat(opened.allNotes()).contains("1 to 99 across");
  }

  @ParameterizedTest
  @CsvSource({
    "bsq, 9 9 0 2 9 9 4 6 9 9 9 9 1 3 9 9 5 7 9 9",
    "bil, 9 9 0 2 9 9 1 3 9 9 9 9 4 6 9 9 5 7 9 9",
    "bip, 9 9 0 1 9 9 2 3 9 9 9 9 4 5 9 9 6 7 9 9"
  })
  void enviSkipsFrameOffsetsAndReadsListsWithBlanksAndComments(String interleave, String data)
      throws IOException {
    String[] values = data.split(" ");
    Files.write(
        folder.resolve("a.img"),
        Bytes.little().each(values.length, i -> Byte.valueOf(values[i])).done());
    Path header =
        Files.writeString(
            folder.resolve("a.hdr"),
            ENVI
                + "interleave = "
                + interleave
                + "\nmajor frame offsets = {1, 1}\nminor frame offsets = {1, 1}\nbbl = {1, 0}\nwavelength = {400\n; 405 }\n410}\n");
    assertThat(Opened.of(header, "").summary()).isEqualTo("2x2: 400 410 / 0 1 / 2 3 / 4 5 / 6 7");
    assertThat(Opened.of(header, "").allNotes()).contains("1 bands as bad");
  }

  @Test
  void enviNamesBothOfTwoDataFiles() throws IOException {
    Path header = Files.writeString(folder.resolve("a.hdr"), ENVI + "interleave = bsq\n");
    Files.write(folder.resolve("a.dat"), new byte[8]);
    Path data = Files.writeString(folder.resolve("a.img"), "\1\1\1\1\2\2\2\2");
    assertThatThrownBy(() -> Opened.of(header, "")).hasMessageContaining("a.dat and a.img");
    assertThat(Opened.of(data, "").cube().spectrum(0)).containsExactly(1, 2);
  }

  @Test
  void unclosedBracesAreRefused() throws IOException {
    assertThatThrownBy(() -> text(ENVI + "a = {|".repeat(100_000)))
        .hasMessageContaining("never closed");
    assertThatThrownBy(() -> text(ENVI + "band names = {a, b|wavelength = {1, 2}"))
        .hasMessageContaining("'band names'");
  }

  @Test
  void gzipStopsAtItsLimit() throws IOException {
    byte[] member = SampleFile.gzip(new byte[1 << 20]);
    Path file = Files.write(folder.resolve("map.wdf.gz"), SampleFile.gzip(BinarySamples.wdf()));
    for (int i = 0; i < 40; i++) {
      Files.write(file, member, StandardOpenOption.APPEND);
    }
    assertThatThrownBy(() -> Opened.of(file, "")).hasMessageContaining("32 MB and 200 times");
  }

  @Test
  void matlabNamesCountBeforeLengths() throws IOException {
    assertThat(
            mat(Mat5.newMatFile()
                    .addArray("spectra", Mat5.newMatrix(12, 9))
                    .addArray("t", ramp(12, 0.5))
                    .addArray("wn", ramp(9, 400)))
                .axis()
                .first())
        .isEqualTo(400);
    assertThat(
            mat(Mat5.newMatFile().addArray("x", ramp(9, 400)).addArray("y", ramp(9, 7)))
                .spectrum(0)[0])
        .isEqualTo(7);
    assertThat(
            mat(Mat5.newMatFile()
                    .addArray("a", Mat5.newStruct().set("wn", ramp(9, 100)))
                    .addArray(
                        "b",
                        Mat5.newStruct()
                            .set("wn", ramp(9, 200))
                            .set("counts", Mat5.newMatrix(2, 9))))
                .axis()
                .first())
        .isEqualTo(200);
  }

  private static Matrix ramp(int size, double first) {
    Matrix vector = Mat5.newMatrix(1, size);
    IntStream.range(0, size).forEach(i -> vector.setDouble(i, first + 2 * i));
    return vector;
  }

  private Cube mat(MatFile variables) throws IOException {
    Mat5.writeToFile(variables, folder.resolve("a.mat").toFile());
    return Opened.of(folder.resolve("a.mat"), "").cube();
  }

  private static Bytes spc(int flags, int points, int count) {
    return Bytes.little()
        .put(
            (byte) flags,
            (byte) 0x4B,
            (byte) 0,
            (byte) 0x80,
            points,
            400.0,
            410.0,
            count,
            (byte) 1,
            (byte) 0,
            (byte) 29);
  }

  @Test
  void spcFollowsItsDirectoryAndItsOwnLabels() throws IOException {
    Bytes out = spc(0xE4, 512 + 3 * 48, 2).at(218).put("Wavelength (nm)\0mW\0").at(512);
    IntStream.range(0, 3)
        .forEach(i -> out.put(new byte[16], 2, new byte[12], 400f, 410f, (float) i, 9f));
    Opened opened = bytes(out.put(512 + 96, 48, 0f, 512 + 48, 48, 0f).done());
    assertThat(opened.summary()).isEqualTo("2x1: 400 410 nm / 2 9 / 1 9");
    assertThat(opened.cube().metadata().valueUnit()).isEqualTo("mW");
  }

  @ParameterizedTest
  @CsvSource({"4, 0, -5", "4, 2, 0", "20, 77, 0"})
  void spcTakesItsStepsFromTheHeaderOrElseTheSubfiles(int flags, float zStep, float wStep)
      throws IOException {
    Bytes out = spc(flags, 2, 4).at(312).put(zStep, 2, wStep, (byte) 2).at(512);
    IntStream.range(0, 4)
        .forEach(
            i ->
                out.put(
                    0, i % 2 * 2f, i % 2 * 2f + 2, new byte[12], i / 2 * -5f, 0, (float) i, 9f));
    Opened opened = bytes(out.done());
    assertThat(opened.summary()).isEqualTo("2x2: 400 410 cm-1 / 2 9 / 3 9 / 0 9 / 1 9");
    assertThat(opened.scale()).isEqualTo(new Scale(2000, 5, 0, -5, Scale.MICROMETER));
  }

  @Test
  void opusOpensAnArithmeticResultBeforeItsSingleChannel() throws IOException {
    Bytes out =
        Bytes.little()
            .put(0xFEFE0A0A, 920622.0, 24, 40, 4)
            .put(0x4C0F, 2, 72, 0x4C1F, 13, 88, 0x407, 2, 80, 0x417, 13, 88);
    out.put(
        1f, 2f, 8f, 9f, "NPT\0", (short) 0, (short) 2, 2, "FXV\0", (short) 1, (short) 4, 400.0,
        "LXV\0", (short) 1, (short) 4, 410.0, "END\0", 0);
    assertThat(bytes(out.done()).summary()).isEqualTo("1x1: 400 410 / 1 2");
  }

  @Test
  void anOmnicMapIsAsLongAsItsSectionAndASeriesIsRefused() throws IOException {
    byte[] map = BinarySamples.omnicMap();
    map[408] = 4;
    assertThat(bytes(map).cube().pixels()).isEqualTo(6);
    System.arraycopy(Bytes.little().put("Linked spectrum at 0.26 min.\0").done(), 0, map, 712, 29);
    assertThatThrownBy(() -> bytes(map)).hasMessageContaining("series (.srs)");
  }

  @Test
  void jcampChecksTheXOfEachLine() throws IOException {
    assertThat(
            text(JCAMP + "##XYDATA=(X++(Y..Y))|107 8 7 6 5|103 4 3 2 1|##END=").cube().spectrum(0))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
    assertThatThrownBy(
            () -> text(JCAMP + "##XYDATA=(X++(Y..Y))|100 1 2|106 7 8|102 3 4 5 6|##END="))
        .hasMessageContaining("starts with 106");
  }

  @Test
  void jcampRecordsRunOverLinesAndAnEMayBeASqueezedFive() throws IOException {
    assertThat(
            text("##TITLE=a|b|##JCAMP-DX=4.24|##FIRSTX=|100.5|##LASTX=102.5|##NPOINTS=3|##YFACTOR=|2|##XYDATA=|(X++(Y..Y))|100.5E12E13E14|##END=")
                .summary())
        .isEqualTo("1x1: 100.5 101.5 102.5 / 1024 1026 1028");
  }

  @Test
  void labelsOfJcampAboveAPlainTableAreAPreamble() throws IOException {
    assertThat(
            text("##TITLE=film|##DATA TYPE=INFRARED SPECTRUM|##XUNITS=1/CM|400\t8|402\t9|404\t7")
                .summary())
        .isEqualTo("1x1: 400 402 404 cm-1 / 8 9 7");
  }

  @Test
  void rowsOfTheAxisAreNoSpectra() throws IOException {
    String axis = SampleFile.join(8, ";", c -> 500 + 2 * c);
    Opened sites =
        text(
            "X;Y|"
                + SampleFile.join(
                    6,
                    "|",
                    p -> {
                      String place = (10 + p % 3) + ";" + (20 + p / 3) + ";";
                      return place + axis + "|" + place + p + ";9;1;8;2;7;3;6";
                    }));
    assertThat(sites.summary())
        .startsWith("3x2: 500 502 504 506 508 510 512 514 / 0 9 1 8 2 7 3 6 / 1 9");
    Opened twice =
        text(
            "Wavelength (nm),800,801,802,803|Raman shift (cm-1),239,254,270,286|a,5,9,4,6|b,7,1,8,2");
    assertThat(twice.summary()).isEqualTo("2x1: 239 254 270 286 cm-1 / 5 9 4 6 / 7 1 8 2");
    assertThat(twice.allNotes()).contains("in another unit");
  }

  @Test
  void coordinatesMayStandInRowsAboveTheSpectra() throws IOException {
    Opened opened =
        text("id,1,2,3,4|X,2.5,0.5,2.5,0.5|Y/Shift,7,7,10,10|400,1,2,3,4|410,5,6,7,8|420,1,1,1,1");
    assertThat(opened.summary()).isEqualTo("2x2: 400 410 420 / 2 6 1 / 1 5 1 / 4 8 1 / 3 7 1");
    assertThat(opened.scale()).isEqualTo(new Scale(2, 3, 0.5, 7, Scale.MICROMETER));
  }

  @Test
  void kineticBlocksAreFrames() throws IOException {
    Cube cube =
        text(SampleFile.join(16, "|", r -> (r % 8 + 1) + "," + (90 + r) + ",7," + (50 + r) + ","))
            .cube();
    assertThat(cube.geometry()).isEqualTo(Geometry.of(3, 2));
    assertThat(cube.spectrum(5)).containsExactly(58, 59, 60, 61, 62, 63, 64, 65);
  }

  @Test
  void anEmptyCellIsNamed() throws IOException {
    assertThatThrownBy(
            () ->
                text(
                    "X,Y,Wave,Intensity|,0,400,5|1,0,410,6|1,0,420,4|1,0,430,7|2,0,400,5|2,0,410,6|2,0,420,4|2,0,430,7"))
        .hasMessageContaining("Line 2 has no number");
    assertThat(text("Sample,,402,404,406,408|a,11,12,18,13,11|b,9,8,14,9,8|c,3,4,3,3,4").allNotes())
        .contains("left out: the one that starts with 11");
  }
}
