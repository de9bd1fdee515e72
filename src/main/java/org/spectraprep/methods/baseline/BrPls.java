package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.BayesianWeights;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.spectra.Tile;

/**
 * Bayesian reweighted penalized least squares (Wang et al. 2022): a point's weight is the
 * probability that it is noise alone.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param convergence when the refitting stops
 */
public record BrPls(double lambda, Convergence convergence) implements Baseline {
  /** The fit settles anew for each estimate of the share of signal, so it needs more passes. */
  private static final int PASSES_PER_ITERATION = 10;

  public BrPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int passes = Math.min(100_000, PASSES_PER_ITERATION * convergence.iterations());
    return new Reweighting(
            Reweighting.whittaker(spectra, lambda),
            new BayesianWeights(spectra.channels(), convergence),
            new Convergence(passes, convergence.tolerance()))
        .fit(spectra, context);
  }
}
