package org.spectraprep.numerics.fit;

import java.util.Arrays;

/** The cubic B-splines on some knots, at given positions. Four are non-zero at each. */
public final class BSplines {
  /** The degree plus one. */
  private static final int ORDER = 4;

  private final int size;
  private final int[] first;
  private final double[][] heights;

  /** The knots cut the span of the positions into this many equal intervals. */
  public BSplines(double[] x, int intervals) {
    size = intervals + ORDER - 1;
    first = new int[x.length];
    heights = new double[x.length][];
    double[] scaled = Polynomials.scaled(x);
    for (int i = 0; i < x.length; i++) {
      double position = (scaled[i] + 1) / 2 * intervals;
      first[i] = Math.min((int) position, intervals - 1);
      double t = position - first[i];
      heights[i] = new double[] {outer(1 - t), inner(t), inner(1 - t), outer(t)};
    }
  }

  /** On these knots, which ascend strictly from the first position to the last. */
  public BSplines(double[] x, double[] knots) {
    size = knots.length + ORDER - 2;
    first = Arrays.stream(x).mapToInt(position -> Splines.interval(knots, position)).toArray();
    heights = new double[x.length][];
    Arrays.setAll(heights, i -> coxDeBoor(knots, first[i], x[i]));
  }

  /** The recurrence of Cox and de Boor, with the end knots repeated. */
  private static double[] coxDeBoor(double[] knots, int interval, double position) {
    double[] heights = new double[ORDER];
    heights[0] = 1;
    for (int degree = 1; degree < ORDER; degree++) {
      double carried = 0;
      for (int k = 0; k < degree; k++) {
        double right = knots[Math.min(knots.length - 1, interval + k + 1)];
        double left = knots[Math.max(0, interval + k + 1 - degree)];
        double share = heights[k] / (right - left);
        heights[k] = carried + (right - position) * share;
        carried = (position - left) * share;
      }
      heights[degree] = carried;
    }
    return heights;
  }

  /** The number of coefficients. */
  public int size() {
    return size;
  }

  /** {@code B'WB}, as the bands that {@code BandedCholesky} takes. */
  public double[][] gram(double[] weights) {
    double[][] bands = new double[ORDER][size];
    for (int i = 0; i < first.length; i++) {
      for (int a = 0; a < ORDER; a++) {
        for (int b = 0; b <= a; b++) {
          bands[a - b][first[i] + a] += weights[i] * heights[i][a] * heights[i][b];
        }
      }
    }
    return bands;
  }

  /** {@code B'v} */
  public double[] project(double[] values) {
    double[] sums = new double[size];
    for (int i = 0; i < first.length; i++) {
      for (int a = 0; a < ORDER; a++) {
        sums[first[i] + a] += heights[i][a] * values[i];
      }
    }
    return sums;
  }

  /** {@code Bc} */
  public double[] evaluate(double[] coefficients) {
    double[] values = new double[first.length];
    for (int i = 0; i < first.length; i++) {
      for (int a = 0; a < ORDER; a++) {
        values[i] += heights[i][a] * coefficients[first[i] + a];
      }
    }
    return values;
  }

  private static double outer(double t) {
    return t * t * t / 6;
  }

  private static double inner(double t) {
    return 2.0 / 3 - t * t * (1 - t / 2);
  }
}
