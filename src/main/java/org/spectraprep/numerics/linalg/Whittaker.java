package org.spectraprep.numerics.linalg;

import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;

/**
 * Solves {@code (W + P) z = W y} for every column of a tile, a braid at a time. An instance holds
 * work arrays and serves one thread.
 */
public final class Whittaker {
  private final double perLambda;
  private final BraidedWhittaker solver;
  private final Braid weights;
  private final Braid values;

  public Whittaker(Penalty penalty, int channels) {
    perLambda = 1 / penalty.curvature();
    solver = new BraidedWhittaker(penalty.slope() * perLambda, channels);
    weights = new Braid(channels);
    values = new Braid(channels);
  }

  /** Smooths one spectrum. */
  public static double[] smooth(double[] values, double[] weights, double lambda) {
    Whittaker whittaker = new Whittaker(Penalty.ofCurvature(lambda), values.length);
    whittaker.weights.setLane(0, weights);
    whittaker.values.setLane(0, values);
    whittaker.solveBraid();
    return whittaker.values.lane(0);
  }

  /** Solves the first {@code n} columns into {@code z}, which may be {@code w} or {@code y}. */
  public void solve(double[][] w, double[][] y, double[][] z, int n) {
    for (int first = 0; first < n; first += Braid.LANES) {
      int count = Math.min(Braid.LANES, n - first);
      weights.read(w, first, count);
      values.read(y, first, count);
      solveBraid();
      values.write(z, first, count);
    }
  }

  private void solveBraid() {
    for (int s = 0; s < values.segments(); s++) {
      Rows.multiply(weights.segment(s), values.segment(s), values.segment(s), values.length(s));
      Rows.scale(perLambda, values.segment(s), values.segment(s), values.length(s));
    }
    solver.solve(perLambda, weights::segment, values, values);
  }
}
