package org.spectraprep.numerics.linalg;

/** The roughness term of a Whittaker system: {@code slope D1'D1 + curvature D2'D2}, by index. */
public record Penalty(double slope, double curvature) {
  public static Penalty ofCurvature(double lambda) {
    return new Penalty(0, lambda);
  }

  /**
   * {@code out = D2'D2 y}, by repeated differences, which are exactly zero along a level stretch.
   */
  public static void timesCurvature(double[] y, double[] out) {
    int inner = Math.max(0, y.length - 2);
    double slope = y.length < 2 ? 0 : y[1] - y[0];
    double bend = 0;
    double third = 0;
    for (int i = 0; i < inner; i++) {
      double nextSlope = y[i + 2] - y[i + 1];
      double nextBend = nextSlope - slope;
      double nextThird = nextBend - bend;
      out[i] = nextThird - third;
      slope = nextSlope;
      bend = nextBend;
      third = nextThird;
    }
    out[inner] = -bend - third;
    if (inner + 1 < y.length) {
      out[inner + 1] = bend;
    }
  }

  /** The matrix as {@code bands[k][i]}, the entry k places left of the diagonal in row i. */
  public double[][] bands(int size) {
    double[][] bands = new double[3][size];
    addDifferences(bands, slope, new double[] {-1, 1});
    addDifferences(bands, curvature, new double[] {1, -2, 1});
    return bands;
  }

  private static void addDifferences(double[][] bands, double factor, double[] stencil) {
    for (int start = 0; start + stencil.length <= bands[0].length; start++) {
      for (int i = 0; i < stencil.length; i++) {
        for (int j = 0; j <= i; j++) {
          bands[i - j][start + i] += factor * stencil[i] * stencil[j];
        }
      }
    }
  }
}
