package org.spectraprep.methods.clean.background;

import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.linalg.Cholesky;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** A penalized spline too stiff to follow fringes or bands. */
final class Trend {
  /** In cm-1: waves shorter than this are left out. Filters ripple at up to half of it. */
  private static final double PERIOD = 900;

  private static final int KNOTS_PER_PERIOD = 8;

  /** With those knots, this halves a wave of that period. */
  private static final double STIFFNESS = 6.9;

  private final BSplines splines;
  private final double[] weights;
  private final Cholesky normal;

  /** The weights are those of the squared errors. */
  Trend(OpenStretch stretch, double[] weights) {
    this.weights = weights;
    double knot = period(stretch) / KNOTS_PER_PERIOD;
    int intervals = (int) Math.round(stretch.span() / knot);
    splines = new BSplines(stretch.x(), intervals);
    double[][] matrix = BackgroundBasis.roughness(splines.size());
    double[][] bands = splines.gram(weights);
    for (int i = 0; i < matrix.length; i++) {
      Rows.scale(STIFFNESS * Vectors.sum(weights) / intervals, matrix[i], matrix[i], matrix.length);
      for (int j = Math.max(0, i - 3); j < Math.min(matrix.length, i + 4); j++) {
        matrix[i][j] += bands[Math.abs(i - j)][Math.max(i, j)];
      }
    }
    normal = new Cholesky(matrix);
  }

  static double period(OpenStretch stretch) {
    return Math.min(PERIOD, stretch.span() / 2);
  }

  /** The number of octaves that hold what the trend leaves out. */
  static int octaves(OpenStretch stretch) {
    double widest = period(stretch) / stretch.spacing() / 12;
    return 1 + (int) (Math.log(Math.max(1, widest)) / Math.log(2));
  }

  double[] of(double[] values) {
    double[] weighted = new double[values.length];
    Rows.multiply(values, weights, weighted, values.length);
    return splines.evaluate(normal.solve(splines.project(weighted)));
  }
}
