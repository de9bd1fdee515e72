package org.spectraprep.commands;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.LUT;
import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spectraprep.io.QuantityFiles;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.StoredMetadata;
import org.spectraprep.io.tiff.StackReader;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Legend;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.PlanarStore;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.store.Scratch;

/**
 * Quantities at each pixel as a calibrated image, with a labelled and coloured channel for each.
 */
public final class QuantityImages {
  /** The first three add up to white, so that a mixture of them can be read. */
  private static final int[] COMPONENT_COLORS = {
    0xFF0000, 0x00FF00, 0x0060FF, 0xFFD000, 0xFF00FF, 0x00FFFF, 0xFF8000, 0x9060FF
  };

  /** A display range is set from this many runs of as many pixels. */
  private static final int SAMPLED = 256;

  private QuantityImages() {}

  /** Whether an analysis made this image. Its history says so, also after it has been saved. */
  public static boolean holdsQuantities(ImagePlus image) {
    List<String> history =
        StoredMetadata.read(
                Objects.requireNonNullElse(image.getInfoProperty(), ""), Metadata.named(""), 0)
            .history();
    return !history.isEmpty() && history.get(history.size() - 1).startsWith("analyze.");
  }

  /** Saves such an image as it is now, or as a table with a row for each pixel. */
  public static void save(ImagePlus image, Path file, boolean overwrite, Progress progress) {
    boolean isTable = QuantityFiles.isTable(file);
    SpectraFiles.checkTarget(file, overwrite);
    if (!isTable) {
      QuantityFiles.saveImage(image, file, true);
      return;
    }
    List<String> names =
        IntStream.rangeClosed(1, image.getNChannels())
            .mapToObj(
                c -> Objects.requireNonNullElse(image.getStack().getSliceLabel(c), "channel_" + c))
            .toList();
    try (Cube cube =
        new StackReader(image, Stacking.Dimension.CHANNELS).cube(Scratch.SYSTEM, progress)) {
      QuantityFiles.saveTable(cube, names, file, true, progress);
    }
  }

  /** The colour of a component or a class, in the image and in the plot of the spectra. */
  static Color color(Legend legend, int index) {
    if (legend.display() == Legend.Display.COMPOSITE) {
      // Red beside green alone is lost on many eyes.
      long overlaid =
          legend.names().stream().filter(name -> !name.equals(Legend.UNEXPLAINED)).count();
      return overlaid == 2 && index == 0
          ? Color.MAGENTA
          : new Color(COMPONENT_COLORS[index % COMPONENT_COLORS.length]);
    }
    // Steps of the golden angle keep any number of classes apart in hue.
    return Color.getHSBColor((0.58f + 0.382f * index) % 1, 0.75f, index % 2 == 0 ? 0.8f : 0.95f);
  }

  static ImagePlus inMemory(Cube quantities, Legend legend, Progress progress) {
    return colored(
        StackWriter.image(asChannels(quantities, legend), legend.names()::get, progress),
        quantities,
        legend);
  }

  /** A virtual stack, which reads from the cube for as long as it is in use. */
  static ImagePlus onDisk(Cube quantities, Legend legend, Progress progress) {
    return colored(
        StackWriter.virtualImage(
            asChannels(quantities, legend),
            (PlanarStore) quantities.store(),
            legend.names()::get,
            progress),
        quantities,
        legend);
  }

  /** The map's layers are slices or frames as they were. */
  private static Cube asChannels(Cube cube, Legend legend) {
    Geometry geometry = cube.geometry();
    Stacking stacking = geometry.stacking();
    int frames = stacking.spectral() == Stacking.Dimension.FRAMES ? 1 : stacking.outer();
    return new Cube(
        new Geometry(
            geometry.width(),
            geometry.height(),
            new Stacking(Stacking.Dimension.CHANNELS, geometry.layers() / frames, frames),
            geometry.scale()),
        cube.axis(),
        cube.metadata().withName(Products.baseName(cube.metadata()) + " " + legend.title()),
        cube.store());
  }

  private static ImagePlus colored(ImagePlus image, Cube cube, Legend legend) {
    float[][] sample = sample(cube);
    LUT[] colors =
        IntStream.range(0, sample.length)
            .mapToObj(c -> lut(legend, c, sample[c]))
            .toArray(LUT[]::new);
    if (colors.length == 1) {
      image.setLut(colors[0]);
      return image;
    }
    boolean merged = legend.display() == Legend.Display.COMPOSITE;
    CompositeImage composite = new CompositeImage(image, merged ? IJ.COMPOSITE : IJ.COLOR);
    composite.setLuts(colors);
    int unexplained = legend.names().indexOf(Legend.UNEXPLAINED);
    if (composite.getMode() == IJ.COMPOSITE && unexplained >= 0) {
      composite.getActiveChannels()[unexplained] = false;
    }
    return composite;
  }

  private static LUT lut(Legend legend, int channel, float[] values) {
    if (legend.display() == Legend.Display.CLASSES) {
      return classes(legend);
    }
    if (legend.display() == Legend.Display.SEPARATE) {
      return MapImages.spanning(MapImages.viridis(), values);
    }
    if (legend.names().get(channel).equals(Legend.UNEXPLAINED)) {
      LUT gray = LUT.createLutFromColor(Color.WHITE);
      gray.max = 1;
      return gray;
    }
    return MapImages.spanning(LUT.createLutFromColor(color(legend, channel)), values);
  }

  /** Each value is its own entry, and no data is black. */
  private static LUT classes(Legend legend) {
    byte[][] parts = new byte[3][256];
    for (int value = 1; value < 256; value++) {
      Color color = color(legend, value - 1);
      parts[0][value] = (byte) color.getRed();
      parts[1][value] = (byte) color.getGreen();
      parts[2][value] = (byte) color.getBlue();
    }
    LUT lut = new LUT(parts[0], parts[1], parts[2]);
    lut.max = 255;
    return lut;
  }

  private static float[][] sample(Cube cube) {
    if (cube.pixels() <= SAMPLED * SAMPLED) {
      return cube.read(0, cube.pixels());
    }
    float[][] sample = new float[cube.channels()][SAMPLED * SAMPLED];
    for (int run = 0; run < SAMPLED; run++) {
      float[][] rows =
          cube.read((int) ((long) run * (cube.pixels() - SAMPLED) / (SAMPLED - 1)), SAMPLED);
      for (int c = 0; c < rows.length; c++) {
        System.arraycopy(rows[c], 0, sample[c], run * SAMPLED, SAMPLED);
      }
    }
    return sample;
  }
}
