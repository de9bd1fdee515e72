package org.spectraprep.methods.clean.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.detector.FilterEdge;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;

/**
 * Adjacent channels that share one smooth background: no gap and no filter edge lies among them.
 *
 * @param x their positions in cm-1, or scaled as if they were
 * @param sd the noise of a typical spectrum, as it counts for anything wider than a channel
 * @param weights one over the noise, with a median of 1
 * @param hasWing whether they start near the laser, on the wing of its line or the filter's rise
 */
record OpenStretch(int from, int to, double[] x, double[] sd, double[] weights, boolean hasWing) {
  /** In cm-1. An axis in other units is taken to span a fingerprint region. */
  private static final double USUAL_SPAN = 1500;

  /** In cm-1. Outside these limits the numbers are hardly Raman shifts. */
  private static final double MIN_SPAN = 300;

  private static final double MAX_SPAN = 8000;

  /** In cm-1: how far the wing of the laser line reaches. */
  private static final double WING = 250;

  /** A step this many times the usual one is a gap. */
  private static final double GAP = 10;

  /** The stretches of an ascending axis, outside the blocked channels. */
  static List<OpenStretch> of(Axis axis, double[] sd, FilterEdge blocked) {
    double[] x = positions(axis);
    double gap = GAP * Robust.median(Vectors.differences(x));
    List<OpenStretch> stretches = new ArrayList<>();
    int from = 0;
    for (int c = 1; c <= x.length; c++) {
      if (c == x.length || c == blocked.from() || c == blocked.to() || x[c] - x[c - 1] > gap) {
        if (from < blocked.from() || from >= blocked.to()) {
          double[] noise = Arrays.copyOfRange(sd, from, c);
          double typical = Robust.median(noise);
          boolean nearLaser = FilterEdge.isShift(axis) && x[from] > 0 && x[from] < WING;
          stretches.add(
              new OpenStretch(
                  from,
                  c,
                  Arrays.copyOfRange(x, from, c),
                  noise,
                  Arrays.stream(noise).map(value -> typical / value).toArray(),
                  nearLaser || (from > 0 && from == blocked.to())));
        }
        from = c;
      }
    }
    return stretches;
  }

  private static double[] positions(Axis axis) {
    double span = axis.last() - axis.first();
    double wanted =
        FilterEdge.isShift(axis) ? Math.max(MIN_SPAN, Math.min(MAX_SPAN, span)) : USUAL_SPAN;
    return span > 0
        ? Vectors.times(wanted / span, axis.values())
        : Axis.even(0, USUAL_SPAN, axis.size(), "").values();
  }

  int size() {
    return to - from;
  }

  double span() {
    return x[x.length - 1] - x[0];
  }

  /** The mean distance between channels. */
  double spacing() {
    return span() / (size() - 1);
  }

  /** The weights of squared errors. */
  double[] squaredWeights() {
    return Arrays.stream(weights).map(weight -> weight * weight).toArray();
  }

  double[] cut(double[] spectrum) {
    return Arrays.copyOfRange(spectrum, from, to);
  }

  /** The mean of some values on this stretch, weighted by their noise. */
  double level(double[] values) {
    return Vectors.dot(values, weights) / size();
  }
}
