package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * arPLS on the local energy of the residual, a stand-in for SEALS (Guo et al. 2023,
 * doi:10.1364/AO.489478).
 *
 * @param lambda the smoothness; larger is stiffer
 * @param sigma the standard deviation, in channels, of the Gaussian that gathers the energy
 * @param convergence when the refitting stops
 */
public record Seals(double lambda, double sigma, Convergence convergence) implements Baseline {
  public Seals {
    Reweighting.requireLambda(lambda);
    Require.between("sigma", sigma, 0.1, 100);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    double[] kernel = GaussianFilter.mirrored(sigma).kernel();
    return new Reweighting(
            Reweighting.whittaker(spectra, lambda), pass -> weights(pass, kernel), convergence)
        .fit(spectra, context);
  }

  private static Reweighting.Weights weights(Reweighting.Pass pass, double[] kernel) {
    Reweighting.Weights logistic = ArPls.weights(pass);
    double[] shifted = Braid.blankSegment();
    double[] mean = Braid.blankSegment();
    double[] energy = Braid.blankSegment();
    return (segment, residuals, weights, count) -> {
      Arrays.fill(mean, 0);
      Arrays.fill(energy, 0);
      for (int k = 0; k < kernel.length; k++) {
        pass.lanes().residuals.copyShifted(segment, k - kernel.length / 2, true, shifted);
        gather(kernel[k], shifted, mean, energy, count);
      }
      Rows.isNegative(mean, mean, count);
      signedRoot(mean, energy, count);
      logistic.weigh(segment, energy, weights, count);
    };
  }

  private static void gather(
      double tap, double[] residuals, double[] mean, double[] energy, int count) {
    for (int p = 0; p < count; p++) {
      double share = tap * residuals[p];
      mean[p] += share;
      energy[p] += share * residuals[p];
    }
  }

  private static void signedRoot(double[] isNegative, double[] energy, int count) {
    for (int p = 0; p < count; p++) {
      energy[p] = (1 - 2 * isNegative[p]) * Math.sqrt(energy[p]);
    }
  }
}
