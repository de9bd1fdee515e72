package org.spectraprep.numerics;

/** The exponential and logistic functions along a row. Math.exp would not be vectorised. */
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

  /** {@code x = 1 / (1 + exp(x))}: 1 far below zero, 0 far above. Good to 2e-8. */
  public static void fallingLogistic(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      x[p] = shortExp(x[p]);
    }
    raiseToLogistic(x, n);
  }

  /** {@code out = 1 / (1 + exp((x - middle) * steepness))} */
  public static void fallingLogistic(
      double[] x, double[] middle, double[] steepness, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = shortExp((x[p] - middle[p]) * steepness[p]);
    }
    raiseToLogistic(out, n);
  }

  /** Close to {@code exp(max(x, -32) / 64)}. The maximum goes by way of abs, which is cheaper. */
  private static double shortExp(double x) {
    double half = x * (1.0 / 128) + 0.25;
    double t = half + Math.abs(half) - 0.5;
    return 1 + t * (1 + t * (1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24))));
  }

  /**
   * An overflow to infinity is harmless here, and the floor keeps products from turning subnormal.
   */
  private static void raiseToLogistic(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      double t = x[p] * x[p];
      t *= t;
      t *= t;
      t *= t;
      t *= t;
      x[p] = 1 / (1 + t * t) + 1e-26;
    }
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
