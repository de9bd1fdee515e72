package org.spectraprep.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A stretch of the axis, in its units, with both ends included. */
public record Range(double low, double high) {
  private static final Pattern TEXT =
      Pattern.compile("(" + Numbers.PATTERN + ")\\s*[-–]\\s*(" + Numbers.PATTERN + ")");

  public Range {
    Require.finite("A range's start", low);
    Require.that(
        high >= low && Double.isFinite(high), "A range's end", "at or above its start", high);
  }

  /** Reads "990-1010,1580-1620", each either way round. Blank text gives no ranges. */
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

  /** Marks the channels inside any of the ranges, and refuses a range that holds none. */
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

  public boolean contains(double position) {
    return position >= low && position <= high;
  }

  @Override
  public String toString() {
    return Numbers.text(low) + "-" + Numbers.text(high);
  }
}
