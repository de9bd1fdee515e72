package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Exponentials;
import org.spectraprep.spectra.Tile;

/**
 * Adaptive iteratively reweighted penalized least squares (Zhang et al. 2010,
 * doi:10.1039/B922045C).
 *
 * @param lambda the smoothness; larger is stiffer
 * @param convergence when the refitting stops
 */
public record AirPls(double lambda, Convergence convergence) implements Baseline {
  /** The exponent stops growing here, so that weights cannot overflow. */
  private static final int STEEPEST_PASS = 50;

  public AirPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    double[] rate = Braid.blankSegment();
    return new Reweighting(
            Reweighting.whittaker(spectra, lambda),
            untilLittleIsBelow(convergence, pass -> weights(pass, rate)),
            convergence)
        .fit(spectra, context);
  }

  /** A rule that stops when what lies under the fit is small beside the whole spectrum. */
  static Reweighting.Rule untilLittleIsBelow(Convergence convergence, Reweighting.Rule rule) {
    double[] totals = new double[Braid.LANES];
    return new Reweighting.Rule() {
      @Override
      public Reweighting.Weights weightsAfter(Reweighting.Pass pass) {
        return rule.weightsAfter(pass);
      }

      @Override
      public boolean watchesWeights() {
        return false;
      }

      @Override
      public boolean hasSettled(Reweighting.Pass pass, int lane, boolean weightsSettled) {
        if (pass.lanes().pass(lane) == 1) {
          totals[lane] = 0;
          for (double value : pass.lanes().spectrum(lane)) {
            totals[lane] += Math.abs(value);
          }
        }
        return -pass.below().sum(lane) < convergence.tolerance() * totals[lane];
      }
    };
  }

  private static Reweighting.Weights weights(Reweighting.Pass pass, double[] rate) {
    pass.lanes()
        .perLane(
            lane ->
                Math.min(pass.lanes().pass(lane), STEEPEST_PASS)
                    / Math.min(-1e-200, pass.below().sum(lane)),
            rate);
    return (segment, residuals, weights, count) ->
        Exponentials.expWhereNegative(residuals, rate, weights, count);
  }
}
