package org.spectraprep.numerics.fit;

import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** Cubic splines through points. {@link BSplines} fits one by least squares. */
public final class Splines {
  private Splines() {}

  /**
   * The natural cubic spline through points of strictly ascending x, at other positions. Beyond the
   * ends it goes straight on. Two points give a line, and one a level.
   */
  public static double[] natural(double[] x, double[] y, double[] positions) {
    if (x.length < 3) {
      return Arrays.stream(positions).map(Line.fit(x, y)::at).toArray();
    }
    PolynomialSplineFunction spline = new SplineInterpolator().interpolate(x, y);
    PolynomialSplineFunction slope = spline.polynomialSplineDerivative();
    double[] values = new double[positions.length];
    for (int i = 0; i < values.length; i++) {
      double inside = Math.max(x[0], Math.min(positions[i], x[x.length - 1]));
      double beyond = positions[i] - inside;
      values[i] = spline.value(inside) + (beyond == 0 ? 0 : beyond * slope.value(inside));
    }
    return values;
  }
}
