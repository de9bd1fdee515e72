package org.spectraprep.methods.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectraprep.numerics.fit.Polynomials;

/**
 * The fringes of an etalon: a wave whose period drifts along the axis, under a slow envelope.
 *
 * @param cycles over the whole axis
 * @param chirp the cycles by which the middle of the axis runs ahead of an even wave
 */
record Ripple(double cycles, double chirp) {
  private static final double CYCLES_PER_INTERVAL = 5;

  int terms() {
    return 2 * (intervals() + 3);
  }

  double[][] basis(double[] x) {
    return under(Backdrop.splineBasis(x, intervals()), x);
  }

  /** The cosine and the sine times each envelope. */
  double[][] under(double[][] envelopes, double[] x) {
    double[][] waves = waves(x);
    List<double[]> basis = new ArrayList<>();
    for (double[] envelope : envelopes) {
      for (double[] wave : waves) {
        basis.add(Column.weighted(wave, envelope).values());
      }
    }
    return basis.toArray(double[][]::new);
  }

  /** The cosine and the sine. */
  double[][] waves(double[] x) {
    double[] phases =
        Arrays.stream(Polynomials.scaled(x))
            .map(t -> 2 * Math.PI * (cycles * t / 2 + chirp * (1 - t * t)))
            .toArray();
    return new double[][] {
      Arrays.stream(phases).map(Math::cos).toArray(), Arrays.stream(phases).map(Math::sin).toArray()
    };
  }

  private int intervals() {
    return (int) Math.max(1, Math.min(6, cycles / CYCLES_PER_INTERVAL));
  }
}
