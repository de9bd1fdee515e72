package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.simd.NegativeMoments;
import org.spectraprep.spectra.Tile;

/**
 * Asymmetrically reweighted penalized least squares (Baek et al. 2015, doi:10.1039/C4AN01061B).
 *
 * @param lambda the smoothness; larger is stiffer
 * @param convergence when the refitting stops
 */
public record ArPls(double lambda, Convergence convergence) implements Baseline {
  public ArPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return new Reweighting(Reweighting.whittaker(spectra, lambda), ArPls::weights, convergence)
        .fit(spectra, context);
  }

  static Reweighting.Weights weights(Reweighting.Pass pass) {
    NegativeMoments below = pass.below();
    return pass.logistic(
        lane -> 2 * below.deviation(lane) - below.mean(lane), lane -> 2 / below.deviation(lane));
  }
}
