package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.linalg.Vectors;

/**
 * The backgrounds that a fit may choose from: a penalized spline, and perhaps a ripple.
 *
 * @param x the ascending positions of the fit
 * @param wings decays from the first position, for the wing of the Rayleigh line
 * @param stiffness the weight of the spline's roughness
 */
record Backdrop(
    double[] x, int intervals, double[][] wings, double stiffness, @Nullable Ripple ripple) {
  /** Fourth differences: a cubic is free, and a broad hump costs far less than a band's foot. */
  private static final double[] STENCIL = {1, -4, 6, -4, 1};

  /** In cm-1. */
  private static final double[] WING_LENGTHS = {25, 60, 140};

  static Backdrop of(double[] x, int intervals, double stiffness, boolean hasWing) {
    double[][] wings =
        Arrays.stream(WING_LENGTHS)
            .filter(length -> hasWing)
            .mapToObj(
                length ->
                    Arrays.stream(x)
                        .map(v -> Math.exp(-Math.min(50, (v - x[0]) / length)))
                        .toArray())
            .toArray(double[][]::new);
    return new Backdrop(x, intervals, wings, stiffness, null);
  }

  int splineTerms() {
    return intervals + 3;
  }

  int terms() {
    return trendTerms() + (ripple == null ? 0 : ripple.terms());
  }

  /** The terms before the ripple's. */
  int trendTerms() {
    return splineTerms() + wings.length;
  }

  /** How many of the spline's terms the roughness restrains. */
  int restrained() {
    return Math.max(0, splineTerms() - STENCIL.length + 1);
  }

  Backdrop withStiffness(double value) {
    return new Backdrop(x, intervals, wings, value, ripple);
  }

  Backdrop withRipple(Ripple value) {
    return new Backdrop(x, intervals, wings, stiffness, value);
  }

  /** Each term's values. */
  double[][] basis() {
    double[][] spline = splineBasis(x, intervals);
    return Stream.of(spline, wings, ripple == null ? new double[0][] : ripple.basis(x))
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  static double[][] splineBasis(double[] x, int intervals) {
    BSplines splines = new BSplines(x, intervals);
    double[][] basis = new double[splines.size()][];
    for (int k = 0; k < basis.length; k++) {
      double[] unit = new double[basis.length];
      unit[k] = 1;
      basis[k] = splines.evaluate(unit);
    }
    return basis;
  }

  /** Adds the roughness to equations whose first terms are the basis. */
  Normals penalize(Normals normals) {
    for (int start = 0; start < restrained(); start++) {
      for (int i = 0; i < STENCIL.length; i++) {
        for (int j = i; j < STENCIL.length; j++) {
          normals.add(start + i, start + j, stiffness * STENCIL[i] * STENCIL[j]);
        }
      }
    }
    return normals;
  }

  /** The penalty on these coefficients. */
  double roughness(double[] coefficients) {
    double sum = 0;
    for (int start = 0; start < restrained(); start++) {
      sum +=
          Math.pow(
              Vectors.dot(STENCIL, Arrays.copyOfRange(coefficients, start, start + STENCIL.length)),
              2);
    }
    return stiffness * sum;
  }

  /** How many restrained terms the data decide, given the covariance of the coefficients. */
  double freedom(double[][] covariance) {
    Normals penalty = penalize(new Normals(new double[splineTerms()][splineTerms()]));
    double trace = 0;
    for (int i = 0; i < splineTerms(); i++) {
      for (int j = 0; j < splineTerms(); j++) {
        trace += penalty.get(i, j) * covariance[i][j];
      }
    }
    return Math.max(1e-3, restrained() - trace);
  }
}
