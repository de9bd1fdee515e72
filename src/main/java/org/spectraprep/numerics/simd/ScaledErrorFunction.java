package org.spectraprep.numerics.simd;

import java.util.Arrays;

/**
 * {@code exp(x^2) (1 + erf x)} along a row. An instance holds work arrays and serves one thread.
 */
public final class ScaledErrorFunction {
  /** With {@code t = 2 / (2 + |x|)}, the function below zero is t times this polynomial in t. */
  private static final double[] FITTED = {
    0.2820961,
    0.281938834,
    0.249803045,
    0.155999788,
    0.143696956,
    -0.069264781,
    -0.088830314,
    0.044561946
  };

  private final double[] growth;
  private final double[] isNegative;
  private final double[] tail;

  public ScaledErrorFunction(int width) {
    growth = new double[width];
    isNegative = new double[width];
    tail = new double[width];
  }

  /** In place, to a relative 2e-5. It levels off above x = 7, where {@link Exponentials} does. */
  public void apply(double[] x, int n) {
    Rows.isNegative(x, isNegative, n);
    Rows.multiply(x, x, growth, n);
    Exponentials.exp(growth, n);
    compress(x, n);
    Arrays.fill(tail, 0, n, 0);
    for (int k = FITTED.length - 1; k > 0; k -= 2) {
      twoHornerSteps(FITTED[k], FITTED[k - 1], x, tail, n);
    }
    reflect(tail, growth, isNegative, x, n);
  }

  private static void compress(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      x[p] = 2 / (2 + Math.abs(x[p]));
    }
  }

  private static void twoHornerSteps(double high, double low, double[] t, double[] sum, int n) {
    for (int p = 0; p < n; p++) {
      sum[p] = ((sum[p] + high) * t[p] + low) * t[p];
    }
  }

  private static void reflect(
      double[] tail, double[] growth, double[] isNegative, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = tail[p] + (2 - 2 * isNegative[p]) * (growth[p] - tail[p]);
    }
  }
}
