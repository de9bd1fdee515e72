package org.spectraprep.methods.baseline.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.stats.Robust;

/** The points that {@code Genetic} may draw its spline through, and the cost of each choice. */
public final class KnotCandidates {

  /** In noise sd: a point further under the spline than this is not noise. */
  private static final double QUADRATIC_REACH = 3;

  /** Enough points between two anchors to see a spline swing. */
  private static final int JUDGED_PER_ANCHOR = 8;

  private final double[] positions;
  private final double[] levels;
  private final double[] judgedPositions;
  private final double[] judgedLevels;
  private final double perNoise;
  private final double price;
  private final Map<BitSet, Double> costs = new HashMap<>();

  /** Each anchor is the median of its stretch. Splines are judged on a few means to a stretch. */
  public KnotCandidates(double[] spectrum, int count, double price) {
    this.price = price;
    int n = spectrum.length;
    positions = new double[count];
    levels = new double[count];
    for (int a = 0; a < count; a++) {
      int first = (int) ((long) a * n / count);
      int end = (int) ((a + 1L) * n / count);
      positions[a] = (first + end - 1) / 2.0;
      levels[a] = Robust.median(Arrays.copyOfRange(spectrum, first, end));
    }
    Bins bins = new Bins(n, Math.min(n - 1, JUDGED_PER_ANCHOR * count));
    judgedPositions =
        IntStream.range(0, bins.count()).mapToDouble(b -> (b + 0.5) * bins.width()).toArray();
    judgedLevels = bins.average(spectrum);
    double noise = SparseProblem.noise(spectrum);
    perNoise = noise > 0 ? 1 / noise : 0;
  }

  public double[] spline(BitSet chosen, double[] at) {
    return Splines.natural(
        chosen.stream().mapToDouble(a -> positions[a]).toArray(),
        chosen.stream().mapToDouble(a -> levels[a]).toArray(),
        at);
  }

  /** The choice must not change afterwards, as its cost is remembered. */
  public double cost(BitSet chosen) {
    return costs.computeIfAbsent(chosen, this::judge);
  }

  private double judge(BitSet chosen) {
    if (chosen.cardinality() < 2) {
      return Double.MAX_VALUE;
    }
    double[] baseline = spline(chosen, judgedPositions);
    double sum = 0;
    for (int i = 0; i < baseline.length; i++) {
      double u = (judgedLevels[i] - baseline[i]) * perNoise;
      sum += u < 0 ? costBelow(-u) : costAbove(u);
    }
    return sum / baseline.length + price * chosen.cardinality();
  }

  /** Huber's loss, so that a dead channel or a filter's edge cannot drag the whole spline down. */
  private static double costBelow(double distance) {
    double near = Math.min(distance, QUADRATIC_REACH);
    return near * (2 * distance - near);
  }

  /** This may be a band and costs little, but never so little that the spline is free to dive. */
  private static double costAbove(double distance) {
    return 2 * Math.sqrt(Math.sqrt(1 + 2 * distance * distance)) - 2;
  }
}
