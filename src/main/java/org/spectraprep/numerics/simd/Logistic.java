package org.spectraprep.numerics.simd;

import java.util.function.IntToDoubleFunction;

/**
 * {@code 1 / (1 + exp((x - middle) * steepness))} along a segment of a braid, good to 2e-8.
 * Math.exp would not be vectorised, so the exponential is the 64th power of a quartic.
 */
public final class Logistic {
  /** The quartic leaves out a factor of 2/3, which the division makes good. */
  private static final double ONE = Math.pow(1.5, 64);

  /** Keeps products with the result from turning subnormal. */
  private static final double FLOOR = 1e-26;

  private final double[] scale = Braid.blankSegment();
  private final double[] offset = Braid.blankSegment();

  /** Gives each lane its own middle and steepness. */
  public void shape(IntToDoubleFunction middle, IntToDoubleFunction steepness) {
    Braid.perLane(lane -> steepness.applyAsDouble(lane) / 256, scale);
    Braid.perLane(lane -> 0.125 - middle.applyAsDouble(lane) * scale[lane], offset);
  }

  public void apply(double[] x, double[] out, int n) {
    quartic(x, scale, offset, out, n);
    raiseAndInvert(out, n);
  }

  /**
   * With {@code t = max(argument, -32) / 64} and {@code s = (1 + t) / 2}, the Taylor quartic of
   * exp(t) is {@code 2/3 ((s^2 + 3/4)^2 + s)}. The maximum goes by way of abs, which is cheaper.
   */
  private static void quartic(double[] x, double[] scale, double[] offset, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      double half = x[p] * scale[p] + offset[p];
      double s = half + Math.abs(half) + 0.25;
      double inner = s * s + 0.75;
      out[p] = inner * inner + s;
    }
  }

  /** An overflow to infinity is harmless here. */
  private static void raiseAndInvert(double[] x, int n) {
    for (int p = 0; p < n; p++) {
      double t = x[p] * x[p];
      t *= t;
      t *= t;
      t *= t;
      t *= t;
      x[p] = ONE / (ONE + t * t) + FLOOR;
    }
  }
}
