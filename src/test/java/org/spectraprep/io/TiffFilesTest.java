package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.spectra.Scale;

/** TIFFs as other programs write them. */
class TiffFilesTest {
  @TempDir Path folder;

  private Opened open(byte[] tiff) throws IOException {
    return Opened.bytes(folder, tiff, "");
  }

  @ParameterizedTest
  @CsvSource({
    "8, 2, -17",
    "8, 1, 239",
    "16, 2, -30000",
    "16, 1, 60000",
    "32, 2, -70000",
    "32, 1, 4e9",
    "64, 2, -1e12",
    "64, 1, 1e12",
    "32, 3, -0.375",
    "64, 3, -0.375"
  })
  void readsEverySampleTypeUnderEveryPredictor(int bits, int format, double value)
      throws IOException {
    long[] row =
        DoubleStream.of(value, 3, value, 5, 7)
            .mapToLong(
                v ->
                    format != 3
                        ? (long) v
                        : bits == 32 ? Float.floatToIntBits((float) v) : Double.doubleToLongBits(v))
            .toArray();
    int[] predictors = {1, 2, 3, 34892, 34893, 34894, 34895};
    for (int trial = 0; trial < 4 * predictors.length; trial++) {
      ByteOrder order = trial % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      int predictor = predictors[trial / 4];
      TiffSample tiff =
          new TiffSample(row.length, 1, bits, format, order, trial / 2 % 2 == 1)
              .tag(259, predictor == 1 ? 1 : 8)
              .tag(317, predictor);
      assertThat(
              open(tiff.write(2, page -> predicted(row, bits / 8, order, predictor)))
                  .cube()
                  .read(0, row.length)[1])
          .as("trial " + trial)
          .containsExactly((float) value, 3, (float) value, 5, 7);
    }
  }

  private static byte[] predicted(long[] row, int size, ByteOrder order, int predictor) {
    boolean ofBytes = predictor == 3 || predictor >= 34894;
    int back = predictor <= 3 ? 1 : predictor % 2 == 0 ? 2 : 4;
    byte[] bytes = new byte[row.length * size];
    for (int i = 0; i < row.length; i++) {
      long number = row[i] - (predictor > 1 && !ofBytes && i >= back ? row[i - back] : 0);
      for (int b = 0; b < size; b++) {
        int place =
            ofBytes
                ? b * row.length + i
                : i * size + (order == ByteOrder.BIG_ENDIAN ? b : size - 1 - b);
        bytes[place] = (byte) (number >> 8 * (size - 1 - b));
      }
    }
    for (int i = bytes.length - 1; ofBytes && i >= back; i--) {
      bytes[i] -= bytes[i - back];
    }
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({"LZW, false", "LZW, true", "PackBits, false", "Deflate, true"})
  void readsWhatTheJdkPacks(String codec, boolean tiled) throws IOException {
    Random random = new Random(1);
    int[] values =
        IntStream.range(0, 150 * 120)
            .map(p -> p / 150 % 7 == 0 ? 9 : random.nextInt(600))
            .toArray();
    BufferedImage image = new BufferedImage(150, 120, BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setPixels(0, 0, 150, 120, values);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionType(codec);
    if (tiled) {
      settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setTiling(96, 80, 0, 0);
    }
    Path file = folder.resolve("packed.tif");
    try (var out = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    }
    float[] read = Opened.of(file, "").cube().read(0, values.length)[0];
    assertThat(IntStream.range(0, read.length).map(p -> (int) read[p]).toArray()).isEqualTo(values);
  }

  @Test
  void refusesWhatItCannotDecodeExactly() {
    assertThatThrownBy(() -> open(TiffSample.floats(2, 1).tag(259, 7).counting(1, 2)))
        .hasMessageContaining("JPEG");
    assertThatThrownBy(() -> open(TiffSample.floats(2, 1).tag(259, 50000).counting(1, 2)))
        .hasMessageContaining("Zstandard");
    assertThatThrownBy(() -> open(TiffSample.floats(2, 1).tag(259, 8).tag(317, 4).counting(1, 2)))
        .hasMessageContaining("predictor");
  }

  @Test
  void samplesOfAPixelAreItsSpectrum() throws IOException {
    assertThat(open(TiffSample.floats(2, 1).tag(277, 3).counting(1, 6)).summary())
        .isEqualTo("2x1: 1 2 3 / 0 1 2 / 3 4 5");
  }

  @Test
  void followsTheAxesOfTifffileOrElseTheLayout() throws IOException {
    String spectraLast = "1x2: 1 2 3 4 5 / 0 1 2 3 4 / 5 6 7 8 9";
    assertThat(
            open(TiffSample.floats(5, 1)
                    .tag(270, "{\"shape\": [2, 1, 5], \"axes\": \"YXC\"}")
                    .counting(2, 5))
                .summary())
        .isEqualTo(spectraLast);
    byte[] unnamed = TiffSample.floats(3, 2).tag(270, "{\"shape\": [2, 2, 3]}").counting(2, 6);
    assertThat(open(unnamed).summary()).startsWith("3x2: 1 2 / 0 6 / 1 7");
    assertThat(open(unnamed).allNotes()).contains("layout=rows");
    assertThat(Opened.bytes(folder, unnamed, "layout=rows").summary())
        .isEqualTo("2x2: 1 2 3 / 0 1 2 / 3 4 5 / 6 7 8 / 9 10 11");
  }

  @Test
  void followsTheDimensionsScaleAndWavelengthsOfOme() throws IOException {
    String ome =
        "<?xml version=\"1.0\"?><OME><Image><Pixels DimensionOrder=\"XYZCT\" SizeX=\"1\" SizeY=\"1\" SizeZ=\"6\" SizeC=\"5\" SizeT=\"1\""
            + " PhysicalSizeX=\"0.5\" PhysicalSizeY=\"250\" PhysicalSizeYUnit=\"nm\" PhysicalSizeZ=\"1\">"
            + SampleFile.join(5, "", c -> "<Channel EmissionWavelength=\"50" + c + "\"/>")
            + "<TiffData/></Pixels></Image></OME>";
    Opened opened = open(TiffSample.floats(1, 1).tag(270, ome).counting(30, 1));
    assertThat(opened.summary())
        .startsWith("1x1: 500 501 502 503 504 nm / 0 6 12 18 24 / 1 7 13 19 25");
    assertThat(opened.scale()).isEqualTo(new Scale(0.5, 0.25, 0, 0, Scale.MICROMETER, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3x2: 1 / 2 / 1 / 0 / 5",
    "3, 3x2: 1 / 5 / 4 / 3 / 2",
    "4, 3x2: 1 / 3 / 4 / 5 / 0",
    "6, 2x3: 1 / 3 / 0 / 4 / 1",
    "8, 2x3: 1 / 2 / 5 / 1 / 4"
  })
  void followsTheOrientation(int orientation, String start) throws IOException {
    assertThat(open(TiffSample.floats(3, 2).tag(274, orientation).counting(1, 6)).summary())
        .startsWith(start);
  }

  @Test
  void followsImageJsUnitsOfYAndZ() throws IOException {
    byte[] tiff =
        TiffSample.floats(1, 1)
            .tag(
                270,
                "ImageJ=1.54\nimages=6\nchannels=3\nslices=2\nunit=um\nyunit=nm\nzunit=mm\nspacing=0.005")
            .tag(282, new int[] {2, 1})
            .tag(283, new int[] {1, 250})
            .counting(6, 1);
    assertThat(open(tiff).scale()).isEqualTo(new Scale(0.5, 0.25, 0, 0, Scale.MICROMETER, 5));
  }

  @Test
  void aStackMayBeDescribedByItsFirstPageAlone() throws IOException {
    assertThat(
            open(TiffSample.floats(2, 1).tag(270, "ImageJ=1.54\nimages=3").counting(1, 6))
                .summary())
        .isEqualTo("2x1: 1 2 3 / 0 2 4 / 1 3 5");
  }
}
