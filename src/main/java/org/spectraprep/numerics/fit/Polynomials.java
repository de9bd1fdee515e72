package org.spectraprep.numerics.fit;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Polynomial bases that stay well conditioned on any axis. */
public final class Polynomials {
  private Polynomials() {}

  /** The positions mapped onto -1 to 1. */
  public static double[] scaled(double[] x) {
    double low = Arrays.stream(x).min().orElse(0);
    double high = Arrays.stream(x).max().orElse(0);
    return Arrays.stream(x)
        .map(v -> high > low ? (2 * v - low - high) / (high - low) : 0)
        .toArray();
  }

  /**
   * Polynomials of degree 0 to order, orthonormal over these positions, as basis[degree][point].
   */
  public static double[][] orthonormal(double[] x, int order) {
    double[] t = scaled(x);
    int n = t.length;
    double[][] basis = new double[order + 1][n];
    Arrays.fill(basis[0], 1 / Math.sqrt(n));
    for (int k = 1; k <= order; k++) {
      Rows.multiply(t, basis[k - 1], basis[k], n);
      // The second sweep removes what rounding left of the lower degrees.
      for (int sweep = 0; sweep < 2; sweep++) {
        for (int j = 0; j < k; j++) {
          Rows.addScaled(-Vectors.dot(basis[k], basis[j]), basis[j], basis[k], n);
        }
      }
      double norm = Math.sqrt(Vectors.dot(basis[k], basis[k]));
      // A degree that the points cannot tell from the lower ones leaves only rounding.
      Rows.scale(norm > 1e-10 ? 1 / norm : 0, basis[k], basis[k], n);
    }
    return basis;
  }
}
