package org.spectraprep.methods.analyze.peaks;

import org.spectraprep.spectra.Range;

/**
 * One peak of a fit: where it starts, and how far it may go. A range of one value fixes it.
 *
 * @param number its place among the peaks asked for, from 0; {@link #NEIGHBOR} for a band that is
 *     fitted only so that it does not pull on the others
 * @param positions on its own side of the peaks next to it
 * @param reach how far it may go where those have moved away too
 * @param widthsGiven whether the user set the limits of the width
 */
record Peak(
    int number,
    double position,
    double width,
    Range positions,
    Range reach,
    Range widths,
    boolean widthsGiven) {
  static final int NEIGHBOR = -1;

  Peak startingAt(double otherPosition, double otherWidth) {
    return new Peak(
        number,
        clamp(otherPosition, positions),
        clamp(otherWidth, widths),
        positions,
        reach,
        widths,
        widthsGiven);
  }

  boolean isAsked() {
    return number != NEIGHBOR;
  }

  /** The same between two borders. */
  Peak between(double low, double high) {
    return limitedTo(cut(positions, low, high), reach);
  }

  /** The same within the channels of a fit. */
  Peak within(double low, double high) {
    return limitedTo(cut(positions, low, high), cut(reach, low, high));
  }

  /** The same, free to go this far as well. */
  Peak reaching(double low, double high) {
    Range both = new Range(Math.min(low, reach.low()), Math.max(high, reach.high()));
    return limitedTo(both, both);
  }

  Peak withoutBorders() {
    return limitedTo(reach, reach);
  }

  /** The distance in units of the sum of both widths. */
  double separation(Peak other) {
    return Math.abs(other.position - position) / (width + other.width);
  }

  /** The position that is equally many of their own widths from both. */
  double borderWith(Peak other) {
    return position + (other.position - position) * width / (width + other.width);
  }

  private Peak limitedTo(Range near, Range far) {
    return new Peak(number, clamp(position, near), width, near, far, widths, widthsGiven);
  }

  private static Range cut(Range range, double low, double high) {
    return new Range(clamp(low, range), clamp(high, range));
  }

  private static double clamp(double value, Range range) {
    return Math.max(range.low(), Math.min(range.high(), value));
  }
}
