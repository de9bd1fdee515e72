package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/** Names channels by their positions, for messages. */
public final class Places {
  private static final int MAX_LISTED = 8;

  private Places() {}

  /** Such as "400-428, 640 cm-1". */
  public static String of(BitSet channels, Axis axis) {
    List<Holes.Span> spans = Holes.spans(channels);
    String listed =
        spans.stream()
            .limit(MAX_LISTED)
            .map(
                span ->
                    text(axis.value(span.from()))
                        + (span.length() > 1 ? "-" + text(axis.value(span.to() - 1)) : ""))
            .collect(Collectors.joining(", "));
    return (listed + " " + axis.unit()).strip()
        + (spans.size() > MAX_LISTED ? " and " + (spans.size() - MAX_LISTED) + " more places" : "");
  }

  /** Such as "1298, 2410.5 cm-1". */
  public static String of(double[] positions, Axis axis) {
    return (Arrays.stream(positions).mapToObj(Places::text).collect(Collectors.joining(", "))
            + " "
            + axis.unit())
        .strip();
  }

  /** The channel nearest to a position, which must be on this ascending axis. */
  public static int channelAt(String key, double position, Axis axis) {
    double margin = (axis.last() - axis.first()) / Math.max(1, axis.size() - 1) / 2;
    if (position < axis.first() - margin || position > axis.last() + margin) {
      throw new DataException(
          key
              + "="
              + Numbers.text(position)
              + " is not on the axis, which runs from "
              + axis
              + ".");
    }
    return axis.nearestChannel(position);
  }

  private static String text(double position) {
    return Numbers.rounded(position, 5);
  }
}
