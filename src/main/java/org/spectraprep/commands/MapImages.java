package org.spectraprep.commands;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spectraprep.commands.job.Source;
import org.spectraprep.io.tiff.StackWriter;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Picture;
import org.spectraprep.spectra.Stacking;

/** Numbers measured at every pixel, as calibrated images in colours that read true. */
public final class MapImages {
  /**
   * Every 15th entry of viridis (Smith and van der Walt 2015, CC0), whose lightness rises evenly.
   */
  private static final int[] VIRIDIS = {
    0x440154, 0x481769, 0x472A7A, 0x433D84, 0x3D4E8A, 0x355E8D, 0x2E6D8E, 0x297B8E, 0x23898E,
    0x1F978B, 0x21A585, 0x2EB37C, 0x46C06F, 0x65CB5E, 0x89D548, 0xB0DD2F, 0xD8E219, 0xFDE725
  };

  /** Entries of the colour table between two of the colours above. */
  private static final int STRIDE = 15;

  /**
   * The share of pixels at each end that may saturate, so that one spike does not black out a map.
   */
  private static final double SATURATED = 0.005;

  /** A raw slice has fluorescent spots too, far brighter than any band. */
  private static final double SATURATED_IN_SLICE = 0.02;

  private MapImages() {}

  /**
   * Each measure is a channel, and the map's layers are slices or frames as they were.
   *
   * @param historyLine says how the numbers were made
   * @param merged shows up to three channels at once; otherwise each is in viridis
   */
  static ImagePlus of(
      Source source,
      String title,
      String historyLine,
      Map<String, float[]> measures,
      boolean merged) {
    Geometry geometry = source.cube().geometry();
    int size = geometry.planeSize();
    List<Picture.Plane> planes = new ArrayList<>();
    for (int layer = 0; layer < geometry.layers(); layer++) {
      for (Map.Entry<String, float[]> measure : measures.entrySet()) {
        planes.add(
            new Picture.Plane(
                measure.getKey(),
                Arrays.copyOfRange(measure.getValue(), layer * size, (layer + 1) * size)));
      }
    }
    Metadata metadata = source.cube().metadata();
    ImagePlus image =
        Products.like(
            source,
            StackWriter.image(
                new Picture(title, geometry.width(), geometry.height(), geometry.scale(), planes),
                metadata.withHistoryLine(historyLine)));
    Stacking stacking = geometry.stacking();
    int frames = stacking.spectral() == Stacking.Dimension.FRAMES ? 1 : stacking.outer();
    image.setDimensions(measures.size(), geometry.layers() / frames, frames);
    image.setOpenAsHyperStack(geometry.layers() > 1);
    List<float[]> values = List.copyOf(measures.values());
    if (values.size() == 1) {
      image.setLut(spanning(viridis(), values.get(0)));
      return image;
    }
    CompositeImage composite = new CompositeImage(image, merged ? IJ.COMPOSITE : IJ.COLOR);
    List<Color> colors =
        values.size() == 2
            ? List.of(Color.MAGENTA, Color.GREEN)
            : List.of(Color.RED, Color.GREEN, Color.BLUE);
    composite.setLuts(
        IntStream.range(0, values.size())
            .mapToObj(
                c ->
                    spanning(
                        merged ? LUT.createLutFromColor(colors.get(c)) : viridis(), values.get(c)))
            .toArray(LUT[]::new));
    return composite;
  }

  /** Sets the display range from the plane on show, which a cosmic ray does not black out. */
  public static void spanShownPlane(ImagePlus image) {
    if (image.getProcessor().getPixels() instanceof float[] values) {
      LUT range = spanning(LUT.createLutFromColor(Color.WHITE), values, SATURATED_IN_SLICE);
      image.setDisplayRange(range.min, range.max);
    } else {
      image.resetDisplayRange();
    }
  }

  /** One image in viridis. */
  public static void color(ImagePlus plane) {
    plane.setLut(spanning(viridis(), (float[]) plane.getProcessor().getPixels()));
  }

  /** Planes of unlike quantities, as channels that each span their own values. */
  static ImagePlus inOwnRanges(ImagePlus planes) {
    int count = planes.getStackSize();
    LUT[] colors =
        IntStream.rangeClosed(1, count)
            .mapToObj(slice -> spanning(viridis(), (float[]) planes.getStack().getPixels(slice)))
            .toArray(LUT[]::new);
    if (count == 1) {
      planes.setLut(colors[0]);
      return planes;
    }
    planes.setDimensions(count, 1, 1);
    CompositeImage channels = new CompositeImage(planes, IJ.COLOR);
    channels.setLuts(colors);
    return channels;
  }

  /** One plane of a picture, for a glance. */
  public static Image thumbnail(Picture picture) {
    float[] values = picture.planes().get(0).values();
    FloatProcessor plane = new FloatProcessor(picture.width(), picture.height(), values);
    plane.setLut(spanning(viridis(), values));
    return plane.createImage();
  }

  static LUT viridis() {
    byte[][] parts = new byte[3][256];
    for (int i = 0; i < 256; i++) {
      int below = Math.min(i / STRIDE, VIRIDIS.length - 2);
      double share = (double) i / STRIDE - below;
      for (int part = 0; part < 3; part++) {
        int shift = 16 - 8 * part;
        parts[part][i] =
            (byte)
                Math.round(
                    (1 - share) * ((VIRIDIS[below] >> shift) & 0xFF)
                        + share * ((VIRIDIS[below + 1] >> shift) & 0xFF));
      }
    }
    return new LUT(parts[0], parts[1], parts[2]);
  }

  static LUT spanning(LUT colors, float[] values) {
    return spanning(colors, values, SATURATED);
  }

  private static LUT spanning(LUT colors, float[] values, double saturated) {
    double[] finite =
        IntStream.range(0, values.length)
            .mapToDouble(p -> values[p])
            .filter(Double::isFinite)
            .toArray();
    if (finite.length > 0) {
      colors.min = Robust.quantile(finite, saturated);
      colors.max = Robust.quantile(finite, 1 - saturated);
      if (colors.min == colors.max) {
        colors.min = Robust.quantile(finite, 0);
        colors.max = Robust.quantile(finite, 1);
      }
    }
    return colors;
  }
}
