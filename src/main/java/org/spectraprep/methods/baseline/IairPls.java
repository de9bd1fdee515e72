package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Improved airPLS, after Jiang et al. 2021 (doi:10.1364/AO.425473): bounded, sigmoid weights below
 * the fit.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param convergence when the refitting stops
 */
public record IairPls(double lambda, Convergence convergence) implements Baseline {
  public IairPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return new Reweighting(
            Reweighting.whittaker(spectra, lambda),
            AirPls.untilLittleIsBelow(convergence, IairPls::weights),
            convergence)
        .fit(spectra, context);
  }

  private static Reweighting.Weights weights(Reweighting.Pass pass) {
    double[] isBelow = Braid.blankSegment();
    Reweighting.Weights sigmoid =
        pass.logistic(
            lane -> 0,
            lane -> pass.lanes().pass(lane) / Math.max(1e-200, -pass.below().mean(lane)));
    return (segment, residuals, weights, count) -> {
      sigmoid.weigh(segment, residuals, weights, count);
      Rows.isNegative(residuals, isBelow, count);
      Rows.multiply(weights, isBelow, weights, count);
    };
  }
}
