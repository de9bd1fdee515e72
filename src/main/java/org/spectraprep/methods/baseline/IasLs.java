package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Lanes;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.BraidedWhittaker;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Improved asymmetric least squares (He et al. 2014), which solves {@code (W'W + lambda1 D1'D1 +
 * lambda D2'D2) z = (W'W + lambda1 D1'D1) y}, starting from a parabola.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param p the weight of points above the baseline, between 0 and 1
 * @param lambda1 the weight of the residual's slope
 * @param convergence when the refitting stops
 */
public record IasLs(double lambda, double p, double lambda1, Convergence convergence)
    implements Baseline {
  public IasLs {
    Reweighting.requireLambda(lambda);
    Require.between("p", p, 1e-6, 1 - 1e-6);
    Require.between("lambda1", lambda1, 0, 1e6);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return new Reweighting(new Solver(spectra.axis()), pass -> AsLs.weights(p), convergence)
        .fit(spectra, context);
  }

  /** For the residual, this is an ordinary Whittaker system. */
  private final class Solver implements Reweighting.Solver {
    private final double[][] parabolas;
    private final BraidedWhittaker whittaker;
    private final double[] squares = Braid.blankSegment();

    Solver(Axis axis) {
      parabolas = Polynomials.orthonormal(axis.values(), 2);
      whittaker = new BraidedWhittaker(lambda1 / lambda, axis.size());
    }

    @Override
    public void start(Lanes lanes, int[] started) {
      for (int lane : started) {
        double[] values = lanes.spectrum(lane).clone();
        for (double[] basis : parabolas) {
          Rows.addScaled(-Vectors.dot(values, basis), basis, values, values.length);
        }
        AsLs.weights(p).weigh(0, values, values, values.length);
        lanes.weights.setLane(lane, values);
      }
    }

    @Override
    public void solve(Lanes lanes) {
      whittaker.solve(
          1 / lambda,
          s -> {
            double[] weights = lanes.weights.segment(s);
            Rows.multiply(weights, weights, squares, lanes.weights.length(s));
            return squares;
          },
          lanes.roughness,
          lanes.residuals);
    }
  }
}
