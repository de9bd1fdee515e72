package org.spectraprep.imagej.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Line;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.io.PhotoSample;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.testing.Shared;

class PhotoTest {
  @TempDir Path folder;

  /** 4 x 2 points, 2 µm apart, from x = 1 and y = 101. */
  private Path map() throws IOException {
    return Files.write(
        folder.resolve("map.wdf"),
        PhotoSample.wdf(i -> 1 + i % 4 * 2, i -> 101 + i / 4 * 2, i -> 0));
  }

  private static Optional<Photo> photoOf(Path file) {
    try (Cube cube = SpectraFiles.open(file)) {
      return Photo.read(file, cube);
    }
  }

  private static ImagePlus stackOf(Path file) {
    try (Cube cube = SpectraFiles.open(file)) {
      return StackWriter.image(cube, Progress.NONE);
    }
  }

  @Test
  void thePhotoIsCalibratedAndOutlinesTheMapsPixelsAlsoOnceSaved() throws IOException {
    Photo photo = photoOf(map()).orElseThrow();
    assertThat(photo.field()).isEqualTo(new Rectangle2D.Double(-10, 90, 40, 20));
    assertThat(photo.image().getOverlay().get(0).getBounds())
        .isEqualTo(new Rectangle(20, 20, 16, 8));
    IJ.saveAsTiff(photo.image(), folder + "/photo.tif");
    assertThat(
            Photo.behind(IJ.openImage(folder + "/photo.tif")).orElseThrow().shows(stackOf(map())))
        .isTrue();
  }

  @Test
  void aFigureLaysTheMapWhereItWasMeasured() throws IOException {
    Photo photo = photoOf(map()).orElseThrow();
    // A green mark on the photo, 1 µm wide and 0.5 µm left of the map's first row.
    photo.image().getProcessor().setColor(java.awt.Color.GREEN);
    photo.image().getProcessor().fillRect(16, 20, 3, 4);
    ImagePlus stack = stackOf(map());
    stack.setDisplayRange(-64, 192);
    java.awt.image.BufferedImage page =
        new MapFigure(stack, photo, MapFigureTest.style(0)).render(300);
    Rectangle mark = MapFigureTest.block(page, 0x00FF00);
    Rectangle first = MapFigureTest.block(page, 0x404040);
    assertThat((first.getCenterX() - mark.getCenterX()) / first.width)
        .isCloseTo(2.25 / 2, within(0.04));
    assertThat(first.getCenterY()).isCloseTo(mark.getCenterY(), within(2.0));
    stack.getCalibration().xOrigin -= 1;
    assertThatThrownBy(() -> new MapFigure(stack, photo, MapFigureTest.style(0)))
        .hasMessageContaining("outline");
  }

  @Test
  void aSectionThroughTheDepthIsALineThatNoFigureCovers() throws IOException {
    Path file =
        Files.write(
            folder.resolve("section.wdf"),
            PhotoSample.wdf(i -> 1 + i % 4 * 2, i -> 101, i -> 101 + i / 4 * 2));
    ImagePlus image = photoOf(file).orElseThrow().image();
    assertThat(((Line) image.getOverlay().get(0)).getRawLength()).isEqualTo(12);
    assertThat(Photo.behind(image)).isEmpty();
  }

  @Test
  void damageToThePhotoIsNamedOrHarmless() throws IOException {
    byte[] whole = Files.readAllBytes(map());
    Random random = new Random(16);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] bytes = Arrays.copyOf(whole, whole.length);
      // The block of the photo starts at byte 908, and its headers fill the first 400.
      bytes[924 + random.nextInt(400)] = (byte) random.nextInt();
      try {
        assertThat(photoOf(Files.write(folder.resolve("bad.wdf"), bytes))).isPresent();
      } catch (DataException e) {
        assertThat(e).hasMessageContaining("photo");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  /** The fields are those of the photos' standard Exif tags, as Pillow reads them. */
  @ParameterizedTest
  @CsvSource({
    "streamline_45x49, -8325.176, 445.75, 270.85",
    "map_pharma_16x21_spikes, -1054.8, 2109.7, 2034.4",
    "pure_butamben, -90.871, 180.78, 116.32"
  })
  void realPhotosHoldTheirMaps(String name, double left, double width, double height) {
    Path file = Shared.path("data/wdf/" + name + ".wdf");
    Photo photo = photoOf(file).orElseThrow();
    Rectangle2D field = photo.field();
    assertThat(new double[] {field.getX(), field.getWidth(), field.getHeight()})
        .containsExactly(new double[] {left, width, height}, within(1e-3));
    assertThat(field.contains(photo.outline())).isTrue();
    assertThat(photo.shows(stackOf(file))).isTrue();
  }
}
