package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.NoiseClipping;
import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * A cubic least-squares spline, refitted under the bands (after Wang et al. 2015,
 * doi:10.1088/0957-0233/26/11/115503).
 *
 * @param knots the number of evenly spaced inner knots
 */
public record BSpline(int knots, Convergence convergence) implements DetrendedBaseline {
  /** Just enough stiffness to bridge a gap in the axis that leaves some knots without data. */
  private static final Penalty BRIDGE = Penalty.ofCurvature(1e-6);

  public BSpline {
    Require.between("knots", knots, 0, 10_000);
  }

  @Override
  public int minimumChannels() {
    return knots + 5;
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    BSplines basis = new BSplines(axis.values(), knots + 1);
    double[] ones = new double[axis.size()];
    Arrays.fill(ones, 1);
    double[][] gram = basis.gram(ones);
    double[][] stiffness = BRIDGE.bands(basis.size());
    for (int k = 0; k < stiffness.length; k++) {
      Rows.add(stiffness[k], gram[k], basis.size());
    }
    BandedCholesky equations = new BandedCholesky(gram);
    return spectrum ->
        new NoiseClipping(spectrum, 1, convergence)
            .fit(values -> basis.evaluate(equations.solve(basis.project(values))));
  }
}
