package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Exponentials;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Adaptive iteratively reweighted penalized least squares (Zhang et al. 2010,
 * doi:10.1039/B922045C).
 */
public record AirPls(double lambda, Convergence convergence) implements Baseline {
  /** The exponent stops growing here, so that weights cannot overflow. */
  private static final int STEEPEST_PASS = 50;

  public AirPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    return Reweighting.fit(
        spectra,
        Reweighting.whittaker(spectra, lambda),
        untilLittleIsBelow(spectra, AirPls::weights),
        convergence,
        context);
  }

  /** A rule that stops when what lies under the fit is small beside the whole spectrum. */
  static Reweighting.Rule untilLittleIsBelow(Tile spectra, Reweighting.Rule rule) {
    double[] totals = new double[spectra.width()];
    for (double[] row : spectra.rows()) {
      Rows.addAbsolute(row, totals, totals.length);
    }
    return new Reweighting.Rule() {
      @Override
      public Reweighting.RowWeights weightsAfter(Reweighting.Pass pass) {
        return rule.weightsAfter(pass);
      }

      @Override
      public double change(Reweighting.Pass pass, int lane, double weightChange) {
        return -pass.below().sum(lane) / totals[pass.lanes().column(lane)];
      }
    };
  }

  private static Reweighting.RowWeights weights(Reweighting.Pass pass) {
    int steepness = Math.min(pass.number(), STEEPEST_PASS);
    double[] rate =
        pass.lanes().perLane(lane -> steepness / Math.min(-1e-200, pass.below().sum(lane)));
    double[] isBelow = new double[rate.length];
    return (channel, residuals, weights, count) -> {
      Rows.multiply(residuals, rate, weights, count);
      Exponentials.exp(weights, count);
      Rows.isNegative(residuals, isBelow, count);
      Rows.multiply(weights, isBelow, weights, count);
    };
  }
}
