package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Lanes;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Improved arPLS (Ye et al. 2020): the weights become a sharper step with each pass.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param convergence when the refitting stops
 */
public record IarPls(double lambda, Convergence convergence) implements Baseline {
  public IarPls {
    Reweighting.requireLambda(lambda);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return new Reweighting(Reweighting.whittaker(spectra, lambda), IarPls::weights, convergence)
        .fit(spectra, context);
  }

  /** The exponential of the pass number over the noise, held where its square cannot overflow. */
  static double[] growingSteepness(Reweighting.Pass pass) {
    Lanes lanes = pass.lanes();
    return lanes.perLane(
        lane -> Math.exp(Math.min(lanes.pass(lane), 100)) / pass.below().deviation(lane));
  }

  private static Reweighting.Weights weights(Reweighting.Pass pass) {
    double[] middle = pass.lanes().perLane(lane -> 2 * pass.below().deviation(lane));
    double[] steepness = growingSteepness(pass);
    return (segment, residuals, weights, count) -> {
      Rows.standardize(residuals, middle, steepness, weights, count);
      inverseSquareRootUnit(weights, count);
    };
  }

  private static void inverseSquareRootUnit(double[] x, int count) {
    for (int p = 0; p < count; p++) {
      x[p] = 0.5 - 0.5 * x[p] / Math.sqrt(1 + x[p] * x[p]);
    }
  }
}
