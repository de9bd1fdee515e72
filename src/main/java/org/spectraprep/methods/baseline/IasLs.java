package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Polynomials;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.Whittaker;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Improved asymmetric least squares (He et al. 2014), which solves {@code (W'W + lambda1 D1'D1 +
 * lambda D2'D2) z = (W'W + lambda1 D1'D1) y}, starting from a parabola.
 *
 * @param lambda1 the weight of the residual's slope
 */
public record IasLs(double lambda, double p, double lambda1, Convergence convergence)
    implements Baseline {
  public IasLs {
    Reweighting.requireLambda(lambda);
    Require.between("p", p, 1e-6, 1 - 1e-6);
    Require.between("lambda1", lambda1, 0, 1e6);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    return Reweighting.fit(
        spectra, new Solver(spectra), pass -> AsLs.weights(p), convergence, context);
  }

  /** Folds the slope term into the values, which leaves an ordinary Whittaker system. */
  private final class Solver implements Reweighting.Solver {
    private final Axis axis;
    private final Whittaker whittaker;
    private final double[][] squares;
    private boolean started;

    Solver(Tile spectra) {
      axis = spectra.axis();
      whittaker = new Whittaker(new Penalty(lambda1, lambda), spectra.channels(), spectra.width());
      squares = spectra.blank().rows();
    }

    @Override
    public void solve(Lanes lanes) {
      if (!started) {
        weighAgainstParabola(lanes);
        started = true;
      }
      double[][] y = lanes.values;
      for (int c = 0; c < y.length; c++) {
        Rows.multiply(lanes.weights[c], lanes.weights[c], squares[c], lanes.count());
        fold(
            lambda1,
            y[Math.max(0, c - 1)],
            y[c],
            y[Math.min(y.length - 1, c + 1)],
            squares[c],
            lanes.residuals[c],
            lanes.count());
      }
      whittaker.solve(squares, lanes.residuals, lanes.residuals, lanes.count());
    }

    private void weighAgainstParabola(Lanes lanes) {
      int count = lanes.count();
      double[][] basis = Polynomials.orthonormal(axis.values(), 2);
      double[][] scores =
          Arrays.stream(basis)
              .map(b -> Rows.columnDots(lanes.values, b, count))
              .toArray(double[][]::new);
      for (int c = 0; c < axis.size(); c++) {
        double[] residuals = lanes.values[c].clone();
        for (int k = 0; k < basis.length; k++) {
          Rows.addScaled(-basis[k][c], scores[k], residuals, count);
        }
        AsLs.weights(p).weigh(c, residuals, lanes.weights[c], count);
      }
    }
  }

  private static void fold(
      double slope,
      double[] before,
      double[] y,
      double[] after,
      double[] weights,
      double[] out,
      int count) {
    for (int lane = 0; lane < count; lane++) {
      out[lane] = y[lane] + slope * (2 * y[lane] - before[lane] - after[lane]) / weights[lane];
    }
  }
}
