package org.spectraprep.imagej.figure;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spectraprep.commands.QuantityImages;
import org.spectraprep.io.spi.SliceLabels;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** The channels that an image's window shows, in its colours and display ranges. */
record ShownChannels(List<ColorKey> keys, int width, int height) {
  private static final int OPAQUE = 0xFF000000;

  static ShownChannels of(ImagePlus image, FigureStyle style) {
    int[] channels =
        image instanceof CompositeImage composite && composite.getMode() == IJ.COMPOSITE
            ? IntStream.rangeClosed(1, image.getNChannels())
                .filter(c -> composite.getActiveChannels()[c - 1])
                .toArray()
            : new int[] {image.getC()};
    if (channels.length == 0) {
      throw new DataException(
          image.getTitle() + " shows no channel. Tick one in Image > Color > Channels Tool.");
    }
    List<String> labels = style.labels();
    if (!labels.isEmpty() && labels.size() != channels.length) {
      throw new ParameterException(
          "label must give one name for each colour bar ("
              + channels.length
              + " here), with ; between them.");
    }
    return new ShownChannels(
        IntStream.range(0, channels.length)
            .mapToObj(i -> key(image, channels[i], labels.isEmpty() ? "" : labels.get(i), style))
            .toList(),
        image.getWidth(),
        image.getHeight());
  }

  /** Channels add up, as in ImageJ. A pixel without a value in any of them is transparent. */
  BufferedImage pixels() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    for (int p = 0; p < width * height; p++) {
      int sum = 0;
      for (ColorKey key : keys) {
        sum = Float.isNaN(key.values()[p]) ? sum : added(sum, key.rgbAt(p));
      }
      image.setRGB(p % width, p / width, sum);
    }
    return image;
  }

  boolean hasGaps() {
    return IntStream.range(0, width * height)
        .anyMatch(p -> keys.stream().allMatch(key -> Float.isNaN(key.values()[p])));
  }

  private static int added(int a, int b) {
    int sum = OPAQUE;
    for (int shift = 0; shift < 24; shift += 8) {
      sum |= Math.min(0xFF, ((a >> shift) & 0xFF) + ((b >> shift) & 0xFF)) << shift;
    }
    return sum;
  }

  private static ColorKey key(ImagePlus image, int channel, String label, FigureStyle style) {
    int slice = image.getStackIndex(channel, image.getZ(), image.getT());
    ImageProcessor plane = image.getStack().getProcessor(slice);
    Calibration calibration = image.getCalibration();
    float[] values = new float[plane.getPixelCount()];
    for (int p = 0; p < values.length; p++) {
      values[p] = (float) calibration.getCValue(plane.getf(p));
    }
    LUT lut =
        image instanceof CompositeImage composite
            ? composite.getChannelLut(channel)
            : image.getProcessor().getLut();
    boolean classes =
        QuantityImages.holdsQuantities(image)
            && lut.min == 0
            && lut.max == 255
            && IntStream.range(0, values.length)
                .allMatch(p -> Float.isNaN(values[p]) || values[p] == (int) values[p]);
    double low = style.min().orElse(calibration.getCValue(lut.min));
    double high = style.max().orElse(calibration.getCValue(lut.max));
    if (low > high) {
      throw new ParameterException(
          "The colours would run from " + low + " down to " + high + ". Set both min and max.");
    }
    LUT colors =
        image.isComposite() && image.getCompositeMode() == IJ.GRAYSCALE
            ? LUT.createLutFromColor(java.awt.Color.WHITE)
            : lut;
    return new ColorKey(
        values,
        colors,
        new Ruler(label.isEmpty() ? title(image, slice) : label, low, high),
        classes);
  }

  private static String title(ImagePlus image, int slice) {
    String name =
        Objects.requireNonNullElse(
                SliceLabels.shortened(image.getStack().getSliceLabel(slice)), "Intensity")
            .lines()
            .findFirst()
            .orElse("");
    String unit = image.getCalibration().getValueUnit();
    return unit.isEmpty() || unit.equals(name) || unit.equals(Calibration.DEFAULT_VALUE_UNIT)
        ? name
        : name + " (" + unit + ")";
  }
}
