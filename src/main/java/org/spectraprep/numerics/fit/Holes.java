package org.spectraprep.numerics.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds and closes the runs of missing values in a spectrum on an ascending axis. */
public final class Holes {
  /** Across more channels than this, a cubic swings with the noise of its four points. */
  private static final int WIDEST_CUBIC = 3;

  private Holes() {}

  /** Consecutive channels, from {@code from} up to {@code to}. */
  public record Span(int from, int to) {
    public int length() {
      return to - from;
    }
  }

  public static BitSet of(double[] y) {
    BitSet missing = new BitSet();
    for (int c = 0; c < y.length; c++) {
      if (!Double.isFinite(y[c])) {
        missing.set(c);
      }
    }
    return missing;
  }

  public static List<Span> spans(BitSet marked) {
    List<Span> spans = new ArrayList<>();
    int from = marked.nextSetBit(0);
    while (from >= 0) {
      int to = marked.nextClearBit(from);
      spans.add(new Span(from, to));
      from = marked.nextSetBit(to);
    }
    return spans;
  }

  /** The channels of a spectrum of this length that are not marked. */
  public static int[] others(BitSet marked, int channels) {
    return IntStream.range(0, channels).filter(c -> !marked.get(c)).toArray();
  }

  /** A copy with straight lines across the holes, level at the ends. */
  public static double[] bridged(double[] x, double[] y) {
    double[] filled = y.clone();
    boolean[] missing = new boolean[y.length];
    for (int c = 0; c < y.length; c++) {
      missing[c] = !Double.isFinite(y[c]);
    }
    Interpolation.bridge(x, filled, missing);
    return filled;
  }

  /** The same with a cubic across a narrow hole, which keeps the top of a band. */
  public static double[] closed(double[] x, double[] y) {
    double[] filled = bridged(x, y);
    for (Span hole : spans(of(y))) {
      if (hole.length() <= WIDEST_CUBIC && hole.from() >= 2 && hole.to() + 2 <= y.length) {
        int[] nodes = {hole.from() - 2, hole.from() - 1, hole.to(), hole.to() + 1};
        for (int c = hole.from(); c < hole.to(); c++) {
          double value = lagrange(x, y, nodes, x[c]);
          filled[c] = Double.isFinite(value) ? value : filled[c];
        }
      }
    }
    return filled;
  }

  private static double lagrange(double[] x, double[] y, int[] nodes, double position) {
    double sum = 0;
    for (int node : nodes) {
      double term = y[node];
      for (int other : nodes) {
        term *= other == node ? 1 : (position - x[other]) / (x[node] - x[other]);
      }
      sum += term;
    }
    return sum;
  }
}
