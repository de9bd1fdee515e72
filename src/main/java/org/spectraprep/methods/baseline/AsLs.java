package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Asymmetric least squares (Eilers and Boelens 2005): weight p above the fit, 1 - p below.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param p the weight of points above the baseline, between 0 and 1
 * @param convergence when the refitting stops
 */
public record AsLs(double lambda, double p, Convergence convergence) implements Baseline {
  public AsLs {
    Reweighting.requireLambda(lambda);
    Require.fraction("p", p);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return new Reweighting(Reweighting.whittaker(spectra, lambda), pass -> weights(p), convergence)
        .fit(spectra, context);
  }

  static Reweighting.Weights weights(double above) {
    return (segment, residuals, weights, count) ->
        Rows.chooseBySign(residuals, 1 - above, above, weights, count);
  }
}
