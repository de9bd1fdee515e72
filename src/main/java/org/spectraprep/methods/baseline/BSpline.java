package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.polynomial.KnotPlacement;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.NoiseClipping;
import org.spectraprep.numerics.fit.BSplines;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * A cubic least-squares spline, refitted under the bands (after Wang et al. 2015,
 * doi:10.1088/0957-0233/26/11/115503).
 *
 * @param knots the number of inner knots
 * @param convergence when the refitting stops; its tolerance is in noise sd
 * @param adaptive whether the knots go where each background bends, in place of even steps
 */
public record BSpline(int knots, Convergence convergence, boolean adaptive)
    implements DetrendedBaseline {
  /** Just enough stiffness to bridge a gap in the axis that leaves some knots without data. */
  private static final Penalty BRIDGE = Penalty.ofCurvature(1e-6);

  /**
   * In band radii: the fit that shows where the background bends must be suppler than the spline.
   */
  private static final double ROUGH_REACH = 0.4;

  /** Left to run on, arPLS works its way under the very humps that need knots. */
  private static final Convergence ROUGH_FIT = new Convergence(10, 1e-3);

  public BSpline {
    Require.between("knots", knots, 0, 10_000);
  }

  /** With evenly spaced knots. */
  public BSpline(int knots, Convergence convergence) {
    this(knots, convergence, false);
  }

  @Override
  public int minimumChannels() {
    return knots + 5;
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    double[] x = axis.values();
    if (!adaptive || axis.first() == axis.last()) {
      return fitter(new BSplines(x, knots + 1), x.length);
    }
    ArPls rough = new ArPls(Math.pow(BandRadius.scaled(ROUGH_REACH, axis), 4), ROUGH_FIT);
    return spectrum -> {
      double[] background =
          rough.estimate(Tile.of(axis, spectrum.values()), context.quiet()).spectrum(0);
      return fitter(new BSplines(x, KnotPlacement.byCurvature(axis, background, knots)), x.length)
          .apply(spectrum);
    };
  }

  private Function<Spectrum, double[]> fitter(BSplines basis, int channels) {
    double[] ones = new double[channels];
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
