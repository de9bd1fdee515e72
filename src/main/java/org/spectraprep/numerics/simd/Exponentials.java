package org.spectraprep.numerics.simd;

/** The exponential function along a row. Math.exp would not be vectorised. */
public final class Exponentials {
  /** Arguments are held within this, so that weights neither overflow nor turn subnormal. */
  private static final double LIMIT = 60;

  private Exponentials() {}

  /** {@code x = exp(x)}, to a relative 1e-9 for |x| under 10 and 1e-5 up to the limit. */
  public static void exp(double[] x, int n) {
    shrink(x, n);
    for (int p = 0; p < n; p++) {
      x[p] = taylor(x[p]);
    }
    for (int p = 0; p < n; p++) {
      x[p] = raise(x[p]);
    }
  }

  /** {@code out = exp(rate * x)} where {@code x < 0}, else 0. The argument must not pass 60. */
  public static void expWhereNegative(double[] x, double[] rate, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = taylor((x[p] - Math.abs(x[p])) * rate[p] * (1.0 / 512));
    }
    for (int p = 0; p < n; p++) {
      double twice = x[p] - Math.abs(x[p]);
      out[p] = raise(out[p]) * (twice / (twice - 1e-200));
    }
  }

  private static void shrink(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      x[p] = Math.max(-LIMIT, Math.min(LIMIT, x[p])) * (1.0 / 256);
    }
  }

  private static double taylor(double t) {
    double tail = 1.0 / 24 + t * (1.0 / 120 + t * (1.0 / 720));
    return 1 + t * (1 + t * (1.0 / 2 + t * (1.0 / 6 + t * tail)));
  }

  /** The 256th power, which undoes {@link #shrink}. */
  private static double raise(double x) {
    double t = x * x;
    t *= t;
    t *= t;
    t *= t;
    t *= t;
    t *= t;
    t *= t;
    return t * t;
  }
}
