package org.spectraprep.numerics.fit;

/** The cubic B-splines on evenly spaced knots, at given positions. Four are non-zero at each. */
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
