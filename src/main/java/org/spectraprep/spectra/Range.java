package org.spectraprep.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A stretch of the axis, in its units, with both ends included.
 *
 * @param low the lower end
 * @param high the upper end, not below the lower
 */
public record Range(double low, double high) {
  private static final Pattern TEXT =
      Pattern.compile("(" + Numbers.PATTERN + ")\\s*[-–]\\s*(" + Numbers.PATTERN + ")");

  public Range {
    Require.finite("A range's start", low);
    Require.that(
        high >= low && Double.isFinite(high), "A range's end", "at or above its start", high);
  }

  /**
   * Reads "990-1010,1580-1620", each either way round. Blank text gives no ranges.
   *
   * @param key the parameter's name, for error messages
   * @param text ranges in axis units, separated by commas
   */
  public static List<Range> parseAll(String key, String text) {
    List<Range> ranges = new ArrayList<>();
    for (String part : text.isBlank() ? new String[0] : text.split(",", -1)) {
      Matcher ends = TEXT.matcher(part.strip());
      if (!ends.matches()) {
        throw new ParameterException(
            key
                + " must be ranges in axis units, such as 990-1010,1580-1620, but is "
                + text
                + ".");
      }
      double a = Double.parseDouble(ends.group(1));
      double b = Double.parseDouble(ends.group(2));
      ranges.add(new Range(Math.min(a, b), Math.max(a, b)));
    }
    return List.copyOf(ranges);
  }

  /**
   * Reads exactly one range.
   *
   * @param key names the parameter in a refusal
   * @param text such as "990-1010"
   * @return the range
   */
  public static Range parseOne(String key, String text) {
    List<Range> ranges = parseAll(key, text);
    if (ranges.size() != 1) {
      throw new ParameterException(
          key + " must be one range in axis units, as in " + key + "=990-1010.");
    }
    return ranges.get(0);
  }

  /**
   * Marks the channels inside any of the ranges, and refuses a range that holds none.
   *
   * @param key the parameter's name, for error messages
   * @param ranges in axis units
   * @param axis the channels' positions
   */
  public static boolean[] mask(String key, List<Range> ranges, Axis axis) {
    boolean[] inside = new boolean[axis.size()];
    for (Range range : ranges) {
      int[] channels =
          IntStream.range(0, axis.size()).filter(c -> range.contains(axis.value(c))).toArray();
      if (channels.length == 0) {
        throw new DataException(
            key
                + "="
                + range
                + " holds no channel. The axis runs from "
                + axis
                + "; give a range within it.");
      }
      for (int channel : channels) {
        inside[channel] = true;
      }
    }
    return inside;
  }

  /**
   * Whether a position lies in this range or on one of its ends.
   *
   * @param position a place on the axis, in its unit
   */
  public boolean contains(double position) {
    return position >= low && position <= high;
  }

  @Override
  public String toString() {
    return Numbers.text(low) + "-" + Numbers.text(high);
  }
}
