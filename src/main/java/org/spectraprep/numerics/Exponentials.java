package org.spectraprep.numerics;

/** The exponential function along a row. Math.exp would not be vectorised. */
public final class Exponentials {
  /** Arguments are held within this, so that weights neither overflow nor turn subnormal. */
  private static final double LIMIT = 60;

  private Exponentials() {}

  /** {@code x = exp(x)}, to a relative 1e-9 for |x| under 10 and 1e-5 up to the limit. */
  public static void exp(double[] x, int n) {
    shrink(x, n);
    taylor(x, n);
    raise(x, n);
  }

  private static void shrink(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      x[p] = Math.max(-LIMIT, Math.min(LIMIT, x[p])) * (1.0 / 256);
    }
  }

  private static void taylor(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      double t = x[p];
      x[p] =
          1
              + t
                  * (1
                      + t
                          * (1.0 / 2
                              + t
                                  * (1.0 / 6
                                      + t * (1.0 / 24 + t * (1.0 / 120 + t * (1.0 / 720))))));
    }
  }

  /** The 256th power, which undoes {@link #shrink}. */
  private static void raise(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      double t = x[p] * x[p];
      t *= t;
      t *= t;
      t *= t;
      t *= t;
      t *= t;
      t *= t;
      x[p] = t * t;
    }
  }
}
