package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Rows;
import org.spectraprep.numerics.Whittaker;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Adaptive smoothness penalized least squares (Zhang et al. 2020,
 * doi:10.1080/00387010.2020.1730908): the fit is stiffest where the residual is largest.
 *
 * @param k how steeply the weights fall above the noise
 */
public record AsPls(double lambda, double k, Convergence convergence) implements Baseline {
  /** Keeps a zero residual from dividing; the fit is then pinned to that point. */
  private static final double TINY = 1e-100;

  public AsPls {
    Reweighting.requireLambda(lambda);
    Require.positive("k", k);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    double[] lambdas = new double[spectra.width()];
    Arrays.fill(lambdas, lambda);
    return fit(spectra, lambdas, k, convergence, context);
  }

  /** Fits each column with its own lambda. */
  static Tile fit(
      Tile spectra, double[] lambdas, double k, Convergence convergence, StepContext context) {
    Whittaker whittaker =
        new Whittaker(Penalty.ofCurvature(1), spectra.channels(), spectra.width());
    Reweighting.Rule rule =
        pass ->
            Reweighting.logistic(
                pass.lanes().perLane(pass.below()::deviation),
                pass.lanes().perLane(lane -> k / pass.below().deviation(lane)));
    return Reweighting.fit(
        spectra, lanes -> solve(whittaker, lanes, lambdas), rule, convergence, context);
  }

  /**
   * The paper's system {@code (W + lambda diag(alpha) D'D) z = W y} is not symmetric. Dividing each
   * row by {@code lambda alpha} makes it an ordinary Whittaker system with other weights.
   */
  private static void solve(Whittaker whittaker, Lanes lanes, double[] lambdas) {
    int count = lanes.count();
    double[] largest = new double[count];
    for (double[] residuals : lanes.residuals) {
      Rows.keepLargestAbsolute(residuals, largest, count);
    }
    double[] factor = lanes.perLane(lane -> (largest[lane] + TINY) / lambdas[lanes.column(lane)]);
    double[] row = new double[count];
    whittaker.solve(
        c -> rowWeights(lanes.residuals[c], lanes.weights[c], factor, row),
        lanes.values,
        lanes.residuals,
        count);
  }

  private static double[] rowWeights(
      double[] residuals, double[] weights, double[] factor, double[] row) {
    for (int p = 0; p < row.length; p++) {
      row[p] = weights[p] * factor[p] / (Math.abs(residuals[p]) + TINY);
    }
    return row;
  }
}
