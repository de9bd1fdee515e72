package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/** Asymmetric least squares (Eilers and Boelens 2005): weight p above the fit, 1 - p below. */
public record AsLs(double lambda, double p, Convergence convergence) implements Baseline {
  public AsLs {
    Reweighting.requireLambda(lambda);
    Require.fraction("p", p);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    return Reweighting.fit(
        spectra, Reweighting.whittaker(spectra, lambda), pass -> weights(p), convergence, context);
  }

  static Reweighting.RowWeights weights(double above) {
    double extraBelow = 1 - 2 * above;
    return (channel, residuals, weights, count) -> {
      Rows.isNegative(residuals, weights, count);
      for (int lane = 0; lane < count; lane++) {
        weights[lane] = above + extraBelow * weights[lane];
      }
    };
  }
}
