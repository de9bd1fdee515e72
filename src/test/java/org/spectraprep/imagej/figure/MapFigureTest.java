package org.spectraprep.imagej.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectraprep.spectra.ParameterException;

/** Measures the drawn figure, as its reader would. */
class MapFigureTest {
  @TempDir Path folder;

  static FigureStyle style(double scaleBar) {
    return new FigureStyle(
        85, List.of(), OptionalDouble.empty(), OptionalDouble.empty(), scaleBar, 1);
  }

  /** The first block of this colour that is too high to be a step of a colour bar. */
  static Rectangle block(BufferedImage page, int rgb) {
    for (int y = 0; y < page.getHeight(); y++) {
      for (int x = 0; x < page.getWidth(); x++) {
        Rectangle run = new Rectangle(x, y, run(page, rgb, x, y, 1, 0), run(page, rgb, x, y, 0, 1));
        if (run.width > 40 && run.height > 8 && run(page, rgb, x, y + 8, 1, 0) > 40) {
          return run;
        }
      }
    }
    throw new AssertionError("No block of " + Integer.toHexString(rgb));
  }

  private static int run(BufferedImage page, int rgb, int x, int y, int dx, int dy) {
    int length = 0;
    while (x + length * dx < page.getWidth()
        && y + length * dy < page.getHeight()
        && (page.getRGB(x + length * dx, y + length * dy) & 0xFFFFFF) == rgb) {
      length++;
    }
    return length;
  }

  /** 4 x 3 pixels of 2 x 3 µm, in shades of red from 0 to 256. */
  private static ImagePlus map(float inner, float other) {
    float[] values = {0, 0, 0, 0, 0, inner, other, 0, 0, 0, 0, 0};
    IntStream.range(0, 12).filter(p -> values[p] == 0).forEach(p -> values[p] = 30);
    ImagePlus image = new ImagePlus("band", new FloatProcessor(4, 3, values));
    image.getCalibration().pixelWidth = 2;
    image.getCalibration().pixelHeight = 3;
    image.getCalibration().setUnit("um");
    image.setLut(spanning(Color.RED));
    return image;
  }

  private static LUT spanning(Color color) {
    LUT lut = LUT.createLutFromColor(color);
    lut.max = 256;
    return lut;
  }

  @Test
  void pixelsHaveTheirTrueShapeAndTheScaleBarItsLength() {
    BufferedImage page = new MapFigure(map(200, Float.NaN), null, style(5)).render(300);
    Rectangle pixel = block(page, 0xC80000);
    assertThat(pixel.getHeight() / pixel.getWidth()).isCloseTo(1.5, within(0.02));
    assertThat(block(page, 0).getWidth() / pixel.getWidth()).isCloseTo(2.5, within(0.03));
    assertThat(block(page, 0xD9D9D9).x).as("no value").isEqualTo(pixel.x + pixel.width);
  }

  @Test
  void aPixelsColourStandsOnTheBarAtItsValue() {
    BufferedImage page = new MapFigure(map(64, 100), null, style(0)).render(300);
    Rectangle pixel = block(page, 0x640000);
    // The bar's middle lies 9.5 points beyond the map, which ends one pixel further.
    int x = pixel.x + 2 * pixel.width + 40;
    double quarter = rowOf(page, x, 0x400000);
    assertThat(
            (rowOf(page, x, 0x080000) - quarter)
                / (rowOf(page, x, 0x080000) - rowOf(page, x, 0xF80000)))
        .isCloseTo((64.0 - 8) / (248 - 8), within(0.01));
    assertThat(quarter).isGreaterThan(rowOf(page, x, 0xF80000));
  }

  private static double rowOf(BufferedImage page, int x, int rgb) {
    return IntStream.range(0, page.getHeight())
        .filter(y -> (page.getRGB(x, y) & 0xFFFFFF) == rgb)
        .average()
        .orElseThrow();
  }

  @Test
  void aCompositeAddsItsActiveChannels() {
    ImageStack stack = new ImageStack(4, 3);
    IntStream.of(200, 100, 50).forEach(value -> stack.addSlice(map(value, 1).getProcessor()));
    ImagePlus planes = new ImagePlus("bands", stack);
    planes.setDimensions(3, 1, 1);
    CompositeImage composite = new CompositeImage(planes, IJ.COMPOSITE);
    composite.setLuts(new LUT[] {spanning(Color.RED), spanning(Color.GREEN), spanning(Color.BLUE)});
    composite.getActiveChannels()[1] = false;
    assertThat(block(new MapFigure(composite, null, style(0)).render(300), 0xC80032).width)
        .isGreaterThan(100);
  }

  @Test
  void aPngStatesItsSizeInPrint() throws IOException {
    Path file = folder.resolve("map.png");
    FigureFiles.save(new MapFigure(map(1, 2), null, style(0)), 254, file, false);
    byte[] png = Files.readAllBytes(file);
    int density = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    assertThat(ByteBuffer.wrap(png).getInt(16)).isEqualTo(850);
    assertThat(ByteBuffer.wrap(png).getInt(density)).isEqualTo(10_000);
  }

  @Test
  void whatCannotBeDrawnTrueIsRefused() {
    assertThatThrownBy(() -> new MapFigure(map(1, 2), null, style(9)))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining("fit the 8");
    Figure figure = new MapFigure(map(1, 2), null, style(0));
    assertThatThrownBy(() -> FigureFiles.save(figure, 300, folder.resolve("map.svg"), false))
        .hasMessageContaining(".png");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void ticksAreRoundAndWithinTheRange() {
    assertThat(new Ruler("", 0.1, 0.7).ticks()).containsExactly(0.2, 0.4, 0.6);
    assertThat(new Ruler("", 1800, 400).ticks()).containsExactly(500.0, 1000.0, 1500.0);
    assertThat(new Ruler("", 3, 3).ticks()).containsExactly(3.0);
    for (double span = 1e-7; span < 1e9; span *= 1.37) {
      assertThat(new Ruler("", 0.77 * span, 1.77 * span).ticks()).hasSizeBetween(2, 7);
    }
  }
}
