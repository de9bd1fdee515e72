package org.spectraprep.spectra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where each channel lies on the spectrum. It may be uneven, descending or out of order. */
public final class Axis {
  public static final String WAVENUMBER = "cm-1";
  public static final String NANOMETER = "nm";

  private final double[] values;
  private final String unit;

  /**
   * The unit is empty when it is not known.
   *
   * @param values the position of each channel, all finite; they are copied
   * @param unit such as {@link #WAVENUMBER}
   */
  public Axis(double[] values, String unit) {
    if (values.length == 0) {
      throw new DataException("The spectrum has no channels.");
    }
    for (int c = 0; c < values.length; c++) {
      if (!Double.isFinite(values[c])) {
        throw new DataException(
            "The axis has no value at channel " + (c + 1) + ". Give every channel a number.");
      }
    }
    this.values = values.clone();
    this.unit = unit.strip();
  }

  /**
   * The stand-in for data without an axis: channels counted from 1.
   *
   * @param count the number of channels
   */
  public static Axis channels(int count) {
    return even(1, count, count, "");
  }

  /**
   * An axis of evenly spaced channels.
   *
   * @param first the position of the first channel
   * @param last the position of the last
   * @param count the number of channels
   * @param unit that of the positions, or empty
   */
  public static Axis even(double first, double last, int count, String unit) {
    double[] values = new double[count];
    double step = count == 1 ? 0 : (last - first) / (count - 1);
    Arrays.setAll(values, c -> c > 0 && c == count - 1 ? last : first + c * step);
    return new Axis(values, unit);
  }

  /**
   * The usual spelling of a unit that instruments write in many ways.
   *
   * @param text the unit as written, such as 1/cm
   */
  public static String canonicalUnit(String text) {
    String lower = text.toLowerCase(Locale.ROOT).replaceAll("[\\s^{}]", "");
    if (lower.matches(".*(cm-1|cm⁻¹|1/cm|wavenumber|ramanshift).*")) {
      return WAVENUMBER;
    }
    return lower.matches("nm|nanomet(er|re)s?") ? NANOMETER : text.strip();
  }

  /**
   * Reads the unit from a heading such as "Raman shift (cm-1)".
   *
   * @param title the heading; one without a unit gives an empty result
   */
  public static String unitOfTitle(String title) {
    Matcher bracketed = Pattern.compile("[(\\[]([^()\\[\\]]+)[)\\]]\\s*$").matcher(title);
    if (bracketed.find()) {
      return canonicalUnit(bracketed.group(1));
    }
    String unit = canonicalUnit(title);
    return unit.equals(WAVENUMBER) || unit.equals(NANOMETER) ? unit : "";
  }

  public int size() {
    return values.length;
  }

  /**
   * The position of a channel.
   *
   * @param channel the channel's index, from 0
   */
  public double value(int channel) {
    return values[channel];
  }

  public double[] values() {
    return values.clone();
  }

  public double first() {
    return values[0];
  }

  public double last() {
    return values[values.length - 1];
  }

  public String unit() {
    return unit;
  }

  /** Whether this is only the channel count, for want of a real axis. */
  public boolean isChannelCount() {
    return equals(channels(size()));
  }

  /** A heading for plots and tables that {@link #unitOfTitle} reads back. */
  public String title() {
    return switch (unit) {
      case WAVENUMBER -> "Wavenumber (cm-1)";
      case NANOMETER -> "Wavelength (nm)";
      case "" -> isChannelCount() ? "Channel" : "Axis";
      default -> "Axis (" + unit + ")";
    };
  }

  /**
   * The index of the channel closest to a position.
   *
   * @param position a place on the axis, in its unit
   */
  public int nearestChannel(double position) {
    int nearest = 0;
    for (int c = 1; c < values.length; c++) {
      if (Math.abs(values[c] - position) < Math.abs(values[nearest] - position)) {
        nearest = c;
      }
    }
    return nearest;
  }

  /** The channels from the lowest position to the highest. */
  public int[] ascendingOrder() {
    boolean descending = first() > last();
    int[] order = IntStream.range(0, size()).map(c -> descending ? size() - 1 - c : c).toArray();
    if (IntStream.range(1, size()).allMatch(i -> values[order[i - 1]] < values[order[i]])) {
      return order;
    }
    return Arrays.stream(order)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> values[c]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * The axis of some channels, in the order given.
   *
   * @param channels their indices, from 0
   */
  public Axis select(int[] channels) {
    return new Axis(Arrays.stream(channels).mapToDouble(c -> values[c]).toArray(), unit);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis
        && unit.equals(axis.unit)
        && Arrays.equals(values, axis.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + unit.hashCode();
  }

  @Override
  public String toString() {
    return (Numbers.rounded(first(), 7) + " to " + Numbers.rounded(last(), 7) + " " + unit).strip();
  }
}
