package org.spectraprep.numerics.linalg;

import static org.spectraprep.numerics.simd.Braid.LANES;
import static org.spectraprep.numerics.simd.Braid.MARGIN;

import java.util.function.IntFunction;
import org.spectraprep.numerics.simd.Braid;

/**
 * Solves {@code (scale W + slope D1'D1 + D2'D2) x = b} in every lane of a braid, by LDL'
 * factorisation. Callers divide by lambda, so that the outer band is 1 and each lane can have its
 * own. An instance holds work arrays and serves one thread.
 */
public final class BraidedWhittaker {
  private final double[][] diagonal;
  private final double[][] subdiagonal;

  // These two hold their values after a margin.
  private final Braid couplings;
  private final Braid inversePivots;

  private double[] spare = Braid.blankSegment();

  public BraidedWhittaker(double slope, int channels) {
    double[][] bands = new Penalty(slope, 1).bands(channels);
    diagonal = Braid.perChannel(bands[0]);
    subdiagonal = Braid.perChannel(bands[1]);
    couplings = new Braid(channels);
    inversePivots = new Braid(channels);
  }

  /**
   * Asks for the weights of each segment once, in order, before it replaces that segment of {@code
   * x}, which may be {@code b}.
   */
  public void solve(double scale, IntFunction<double[]> weights, Braid b, Braid x) {
    for (int s = 0; s < x.segments(); s++) {
      couplings.joinPrevious(s, couplings.segment(s));
      inversePivots.joinPrevious(s, inversePivots.segment(s));
      x.joinPrevious(s, spare);
      eliminate(
          diagonal[s],
          subdiagonal[s],
          scale,
          weights.apply(s),
          b.segment(s),
          couplings.segment(s),
          inversePivots.segment(s),
          spare);
      spare = x.swap(s, spare);
    }
    for (int s = x.segments() - 1; s >= 0; s--) {
      int n = x.length(s);
      x.joinNext(s, spare);
      if (s + 1 < x.segments()) {
        System.arraycopy(couplings.segment(s + 1), MARGIN, couplings.segment(s), MARGIN + n, LANES);
      }
      substitute(couplings.segment(s), inversePivots.segment(s), x.segment(s), spare, n);
      spare = x.swap(s, spare);
    }
  }

  /**
   * Factorises and eliminates at once: the second is free while the first waits for its division.
   * HotSpot vectorises a loop of this size only if its length is constant and all its loads precede
   * its stores. What it computes past the last channel has no effect.
   */
  private static void eliminate(
      double[] diagonal,
      double[] subdiagonal,
      double scale,
      double[] w,
      double[] b,
      double[] coupling,
      double[] inverse,
      double[] g) {
    for (int p = 0; p < Braid.VALUES; p++) {
      double twoBack = inverse[p];
      double t = subdiagonal[p] - coupling[p + LANES] * twoBack;
      double perPivot = 1 / (diagonal[p] + scale * w[p] - twoBack - t * t * inverse[p + LANES]);
      double eliminated = (b[p] - g[p] - t * g[p + LANES]) * perPivot;
      inverse[p + MARGIN] = perPivot;
      coupling[p + MARGIN] = t;
      g[p + MARGIN] = eliminated;
    }
  }

  /** The nearest channel comes last, as each step has to wait for it. */
  private static void substitute(
      double[] coupling, double[] inverse, double[] g, double[] x, int n) {
    for (int p = n - 1; p >= 0; p--) {
      double perPivot = inverse[p + MARGIN];
      x[p] =
          (g[p + MARGIN] - perPivot * x[p + 2 * LANES])
              - perPivot * coupling[p + MARGIN + LANES] * x[p + LANES];
    }
  }
}
