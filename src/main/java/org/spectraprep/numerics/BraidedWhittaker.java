package org.spectraprep.numerics;

import static org.spectraprep.numerics.Braid.LANES;
import static org.spectraprep.numerics.Braid.MARGIN;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Solves {@code (scale W + slope D1'D1 + D2'D2) x = b} in every lane of a braid, by LDL'
 * factorisation. Callers divide by lambda, so that the outer band is 1 and each lane can have its
 * own. An instance holds work arrays and serves one thread.
 */
public final class BraidedWhittaker {
  private final double[][] diagonal;
  private final double[][] subdiagonal;

  // These three hold their values after a margin.
  private final Braid couplings;
  private final Braid inversePivots;
  private final double[] eliminated = Braid.blankSegment();

  public BraidedWhittaker(double slope, int channels) {
    double[][] bands = new Penalty(slope, 1).bands(channels);
    diagonal = Braid.perChannel(bands[0]);
    subdiagonal = Braid.perChannel(bands[1]);
    couplings = new Braid(channels);
    inversePivots = new Braid(channels);
  }

  /**
   * Asks for the weights of each segment once, in order, before it overwrites that segment of
   * {@code x}, which may be {@code b}.
   */
  public void solve(double scale, IntFunction<double[]> weights, Braid b, Braid x) {
    Arrays.fill(eliminated, 0, MARGIN, 0);
    for (int s = 0; s < x.segments(); s++) {
      int n = x.length(s);
      couplings.joinPrevious(s);
      inversePivots.joinPrevious(s);
      factorize(
          diagonal[s],
          subdiagonal[s],
          scale,
          weights.apply(s),
          couplings.segment(s),
          inversePivots.segment(s));
      eliminate(b.segment(s), couplings.segment(s), inversePivots.segment(s), eliminated);
      System.arraycopy(eliminated, MARGIN, x.segment(s), 0, n);
      System.arraycopy(eliminated, n, eliminated, 0, MARGIN);
    }
    for (int s = x.segments() - 1; s >= 0; s--) {
      int n = x.length(s);
      x.joinNext(s);
      if (s + 1 < x.segments()) {
        System.arraycopy(couplings.segment(s + 1), MARGIN, couplings.segment(s), MARGIN + n, LANES);
      }
      substitute(couplings.segment(s), inversePivots.segment(s), x.segment(s), n);
    }
  }

  /**
   * HotSpot vectorises a loop of this size only if its length is constant, and one joined with
   * {@link #eliminate} hardly at all. What it computes past the last channel has no effect.
   */
  private static void factorize(
      double[] diagonal,
      double[] subdiagonal,
      double scale,
      double[] w,
      double[] coupling,
      double[] inverse) {
    for (int p = 0; p < Braid.VALUES; p++) {
      double t = subdiagonal[p] - coupling[p + LANES] * inverse[p];
      inverse[p + MARGIN] =
          1 / (diagonal[p] + scale * w[p] - inverse[p] - t * t * inverse[p + LANES]);
      coupling[p + MARGIN] = t;
    }
  }

  private static void eliminate(double[] b, double[] coupling, double[] inverse, double[] g) {
    for (int p = 0; p < Braid.VALUES; p++) {
      g[p + MARGIN] = (b[p] - g[p] - coupling[p + MARGIN] * g[p + LANES]) * inverse[p + MARGIN];
    }
  }

  private static void substitute(double[] coupling, double[] inverse, double[] x, int n) {
    for (int p = n - 1; p >= 0; p--) {
      x[p] -=
          inverse[p + MARGIN] * (x[p + 2 * LANES] + coupling[p + MARGIN + LANES] * x[p + LANES]);
    }
  }
}
