package org.spectraprep.methods.baseline.polynomial;

import java.util.Arrays;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Axis;

/** Places a spline's knots where a curve bends most. */
public final class KnotPlacement {
  /** This share of the knots is spread evenly, so that no long stretch is left without. */
  private static final double EVEN_SHARE = 0.25;

  private KnotPlacement() {}

  /** The two ends, and between them knots that each span an equal part of the curve's bending. */
  public static double[] byCurvature(Axis axis, double[] curve, int inner) {
    double[] bends =
        Arrays.stream(Vectors.differences(Vectors.differences(curve))).map(Math::abs).toArray();
    // Smoothing carries the density over the points of inflection.
    double[] density = GaussianFilter.mirrored(BandRadius.scaled(0.5, axis)).apply(bends);
    double total = Vectors.sum(density);
    double[] x = axis.values();
    double[] passed = new double[x.length];
    for (int c = 1; c < x.length; c++) {
      double bending = total > 0 && c < x.length - 1 ? density[c - 1] / total : 0;
      passed[c] =
          passed[c - 1]
              + (1 - EVEN_SHARE) * bending
              + EVEN_SHARE * (x[c] - x[c - 1]) / (axis.last() - axis.first());
    }
    double[] shares = Axis.even(0, passed[x.length - 1], inner + 2, "").values();
    return Arrays.stream(Interpolation.linear(passed, x, shares)).distinct().toArray();
  }
}
