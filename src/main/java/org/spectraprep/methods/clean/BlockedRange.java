package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.clean.denoise.WhitenedSample;
import org.spectraprep.methods.detector.FilterEdge;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/** The channels behind the laser filter: as the user names them, or else as they are found. */
final class BlockedRange {
  static final String AUTO = "auto";
  static final String NONE = "none";
  private static final FilterEdge OPEN = new FilterEdge(0, 0);

  private BlockedRange() {}

  static void check(String edge) {
    if (!edge.equals(AUTO) && !edge.equals(NONE)) {
      parse(edge);
    }
  }

  /** Says what will be 0 in the result. */
  static FilterEdge of(String edge, Axis axis, WhitenedSample sample, StepContext context) {
    FilterEdge blocked =
        switch (edge) {
          case AUTO -> FilterEdge.find(axis, sample.mean(), sample.channelSd()).orElse(OPEN);
          case NONE -> OPEN;
          default -> channels(parse(edge), axis, edge);
        };
    if (blocked.to() > blocked.from()) {
      context.note(
          "The laser filter's edge ends at "
              + Numbers.rounded(axis.value(blocked.to()), 3)
              + "; the result is 0 "
              + (blocked.from() == 0
                  ? "below it"
                  : "from " + Numbers.rounded(axis.value(blocked.from()), 3) + " to there")
              + (edge.equals(AUTO) ? ". If that is wrong, set edge." : "."));
    }
    return blocked;
  }

  private static Range parse(String edge) {
    if (Numbers.isNumber(edge)) {
      return new Range(-Double.MAX_VALUE, Double.parseDouble(edge));
    }
    if (!edge.matches(Numbers.PATTERN + "-" + Numbers.PATTERN)) {
      throw new ParameterException(
          "edge must be auto, none, the position where the filter is open such as 120, or the range of a notch such as -80-80, but is '"
              + edge
              + "'.");
    }
    return Range.parseAll("edge", edge).get(0);
  }

  private static FilterEdge channels(Range range, Axis axis, String edge) {
    if (range.high() >= axis.last()) {
      throw new DataException(
          "edge=" + edge + " reaches the end of the axis (" + axis + "). Give it in axis units.");
    }
    return new FilterEdge(
        (int) Arrays.stream(axis.values()).filter(x -> x < range.low()).count(),
        (int) Arrays.stream(axis.values()).filter(x -> x < range.high()).count());
  }
}
