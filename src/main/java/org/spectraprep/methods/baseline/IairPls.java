package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Improved airPLS, after Jiang et al. 2021 (doi:10.1364/AO.425473): bounded, sigmoid weights below
 * the fit.
 */
public record IairPls(double lambda, Convergence convergence) implements Baseline {
  public IairPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    return Reweighting.fit(
        spectra,
        Reweighting.whittaker(spectra, lambda),
        AirPls.untilLittleIsBelow(spectra, IairPls::weights),
        convergence,
        context);
  }

  private static Reweighting.RowWeights weights(Reweighting.Pass pass) {
    double[] isBelow = new double[pass.lanes().count()];
    Reweighting.RowWeights sigmoid =
        Reweighting.logistic(
            new double[isBelow.length],
            pass.lanes()
                .perLane(lane -> pass.number() / Math.max(1e-200, -pass.below().mean(lane))));
    return (channel, residuals, weights, count) -> {
      sigmoid.weigh(channel, residuals, weights, count);
      Rows.isNegative(residuals, isBelow, count);
      Rows.multiply(weights, isBelow, weights, count);
    };
  }
}
