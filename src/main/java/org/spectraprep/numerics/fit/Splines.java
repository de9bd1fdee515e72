package org.spectraprep.numerics.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /**
   * Straight lines through two or more points of strictly ascending x, continued beyond the ends.
   */
  public static double[] polygon(double[] x, double[] y, double[] positions) {
    double[] chords = chords(x, y);
    return Arrays.stream(positions)
        .map(
            position -> {
              int i = interval(x, position);
              return y[i] + chords[i] * (position - x[i]);
            })
        .toArray();
  }

  /**
   * Cubic Bezier arcs through two or more points of strictly ascending x, continued straight beyond
   * the ends. The handles have Fritsch and Butland's slopes, with which no arc overshoots its
   * points.
   */
  public static double[] monotoneBezier(double[] x, double[] y, double[] positions) {
    double[] chords = chords(x, y);
    double[] slopes = new double[x.length];
    slopes[0] = chords[0];
    slopes[chords.length] = chords[chords.length - 1];
    for (int i = 1; i < chords.length; i++) {
      double share = (1 + (x[i + 1] - x[i]) / (x[i + 1] - x[i - 1])) / 3;
      slopes[i] =
          chords[i - 1] * chords[i] > 0 ? 1 / (share / chords[i - 1] + (1 - share) / chords[i]) : 0;
    }
    return Arrays.stream(positions)
        .map(
            position -> {
              int i = interval(x, position);
              double span = x[i + 1] - x[i];
              double t = (position - x[i]) / span;
              if (t < 0 || t > 1) {
                return y[i] + chords[i] * span * t;
              }
              double u = 1 - t;
              return u * u * (u * y[i] + t * (3 * y[i] + span * slopes[i]))
                  + t * t * (t * y[i + 1] + u * (3 * y[i + 1] - span * slopes[i + 1]));
            })
        .toArray();
  }

  private static double[] chords(double[] x, double[] y) {
    return IntStream.range(1, x.length)
        .mapToDouble(i -> (y[i] - y[i - 1]) / (x[i] - x[i - 1]))
        .toArray();
  }

  /** The index of the interval that holds a position, or of the nearest. */
  static int interval(double[] x, double position) {
    int found = Arrays.binarySearch(x, position);
    return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
  }
}
