package org.spectraprep.numerics.filter;

import java.util.Arrays;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Least-squares polynomials through a few neighbouring channels, at their true positions. */
public final class LocalPolynomial {
  private LocalPolynomial() {}

  /**
   * The weights that give the fit's value, or a derivative, at one position. Repeated positions
   * lower the order; the weights are NaN if too few are left for the derivative.
   *
   * @param x an ascending axis
   * @param center the channel to centre the window on, as far as the ends allow
   */
  public static LinearFilter.Taps taps(
      double[] x, int center, int window, int order, double position, int derivative) {
    int start = Math.max(0, Math.min(center - window / 2, x.length - window));
    double span = x[start + window - 1] - x[start];
    double[] t = new double[window];
    Arrays.setAll(t, i -> span > 0 ? (x[start + i] - position) / span : 0);
    // Orthonormal polynomials in t: their values, then their coefficients up to the derivative.
    double[][] basis = new double[order + 1][window + derivative + 1];
    Arrays.fill(basis[0], 0, window + 1, 1 / Math.sqrt(window));
    int degree = 0;
    while (degree < order && raise(basis, degree, t)) {
      degree++;
    }
    double factor = degree < derivative ? Double.NaN : 1;
    for (int k = 1; k <= derivative; k++) {
      factor *= k / span;
    }
    double[] weights = new double[window];
    for (int k = 0; k <= degree; k++) {
      Rows.addScaled(factor * basis[k][window + derivative], basis[k], weights, window);
    }
    return new LinearFilter.Taps(start, weights);
  }

  /** Cubic interpolation, which gives way to a straight line where a gap would make it swing. */
  public static LinearFilter cubic(double[] from, double[] to) {
    LinearFilter straight = Resampling.linear(from, to);
    int window = Math.min(4, from.length);
    return new LinearFilter(
            to.length,
            channel -> {
              LinearFilter.Taps line = straight.taps().apply(channel);
              LinearFilter.Taps curve =
                  taps(from, line.start() + 1, window, window - 1, to[channel], 0);
              boolean between = to[channel] > from[0] && to[channel] < from[from.length - 1];
              return between && Arrays.stream(curve.weights()).map(Math::abs).sum() > 3
                  ? line
                  : curve;
            })
        .tabulated();
  }

  /**
   * Makes the polynomial of the next degree, unless the positions cannot tell it from the others.
   */
  private static boolean raise(double[][] basis, int degree, double[] t) {
    int window = t.length;
    double[] next = basis[degree + 1];
    Rows.multiply(t, basis[degree], next, window);
    System.arraycopy(basis[degree], window, next, window + 1, next.length - window - 1);
    for (int sweep = 0; sweep < 2; sweep++) {
      for (int k = 0; k <= degree; k++) {
        Rows.addScaled(-Vectors.dot(next, basis[k], 0, window), basis[k], next, next.length);
      }
    }
    double norm = Math.sqrt(Vectors.dot(next, next, 0, window));
    Rows.scale(1 / norm, next, next, next.length);
    // Less is rounding: the window has too few distinct positions for this degree.
    return norm > 1e-9;
  }
}
