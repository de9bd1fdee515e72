package org.spectraprep.methods.correlation;

import java.util.Collections;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * How large a set of correlation maps is.
 *
 * @param maps their number; a double, as one asked for may be vast
 * @param dimensions 1 for cross-correlations, 2 for images, 3 for stacks
 * @param bins the channels of each spectrum that is multiplied
 */
public record OutputSize(double maps, int dimensions, int bins) {

  /** Fewer bins no longer show a spectrum. */
  private static final int MIN_BINS = 8;

  /** A stack of this side takes 1 MB, and one of 1000 would take 4 GB. */
  private static final int MAX_AUTOMATIC_3D_BINS = 64;

  /** Each slice is an array with a label, and more make a stack unwieldy. */
  private static final int MAX_SLICES = 100_000;

  /** The size with the bins asked for or, for 0, with as many as fit. */
  static OutputSize fitting(double maps, int dimensions, int channels, int bins, double megabytes) {
    int most =
        Math.min(channels, bins > 0 ? bins : dimensions == 3 ? MAX_AUTOMATIC_3D_BINS : channels);
    OutputSize size = new OutputSize(maps, dimensions, most);
    while (bins == 0
        && size.bins > MIN_BINS
        && (size.megabytes() > megabytes || size.slices() > MAX_SLICES)) {
      size = new OutputSize(maps, dimensions, size.bins - 1);
    }
    String fewer = "Use " + (bins > 0 ? "fewer bins, " : "") + "fewer spectra or maps=class";
    if (size.slices() > MAX_SLICES) {
      throw size.refusal("a stack of over " + MAX_SLICES + " slices. " + fewer + ".");
    }
    if (size.megabytes() > megabytes) {
      throw size.refusal(
          "over megabytes=" + Numbers.text(megabytes) + ". " + fewer + ", or raise megabytes.");
    }
    if (size.megabytes() > 0.6e-6 * Runtime.getRuntime().maxMemory()) {
      throw size.refusal(
          "too much for Java's memory. Lower megabytes or bins, or give Java more memory.");
    }
    return size;
  }

  @Override
  public String toString() {
    return Numbers.text(maps)
        + (maps == 1 ? " map of " : " maps of ")
        + String.join(" x ", Collections.nCopies(dimensions, Integer.toString(width())))
        + " values ("
        + Numbers.rounded(megabytes(), 3)
        + " MB)";
  }

  /** A cross-correlation has a value for each lag, of either sign. */
  int width() {
    return dimensions == 1 ? 2 * bins - 1 : bins;
  }

  private double slices() {
    return dimensions == 3 ? maps * bins : maps;
  }

  private double megabytes() {
    return maps * Math.pow(width(), dimensions) * Float.BYTES / 1e6;
  }

  private DataException refusal(String reason) {
    return new DataException("The result would be " + this + ", which is " + reason);
  }
}
