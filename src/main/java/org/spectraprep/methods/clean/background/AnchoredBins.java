package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import org.spectraprep.numerics.filter.Bins;

/**
 * Bins whose edges stay where they are when the axis is cropped. Where a sharp band falls in its
 * bin changes how its foot is fitted, which the background under a broad neighbour would follow.
 *
 * @param first the channel of the stretch at which they start
 */
record AnchoredBins(int first, Bins bins) {
  /** In cm-1: the anchor is the multiple of this that lies nearest the middle. */
  private static final double ROUND = 250;

  /** About this many bins, or one between each two channels. */
  static AnchoredBins of(OpenStretch stretch, int wanted) {
    int steps = stretch.size() - 1;
    int perPair = (int) Math.round(2.0 * steps / wanted);
    if (perPair <= 2) {
      return new AnchoredBins(0, new Bins(stretch.size(), steps));
    }
    // A wing is too steep to be left unfitted for a few channels.
    int first = stretch.hasWing() ? 0 : anchor(stretch.x()) % perPair;
    int pairs = (steps - first) / perPair;
    return new AnchoredBins(first, new Bins(pairs * perPair + 1, 2 * pairs));
  }

  private static int anchor(double[] x) {
    int found = Arrays.binarySearch(x, ROUND * Math.rint(x[x.length / 2] / ROUND));
    return found < 0 ? -found - 1 : found;
  }

  int count() {
    return bins.count();
  }

  /** In channels. */
  double width() {
    return bins.width();
  }

  double[] average(double[] values) {
    return bins.average(Arrays.copyOfRange(values, first, first + bins.channels()));
  }
}
