package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.GaussianFilter;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * arPLS on the local energy of the residual, a stand-in for SEALS (Guo et al. 2023,
 * doi:10.1364/AO.489478).
 *
 * @param sigma the standard deviation, in channels, of the Gaussian that gathers the energy
 */
public record Seals(double lambda, double sigma, Convergence convergence) implements Baseline {
  public Seals {
    Reweighting.requireLambda(lambda);
    Require.between("sigma", sigma, 0.1, 100);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    LinearFilter kernel = GaussianFilter.mirrored(sigma).over(spectra.channels()).tabulated();
    return Reweighting.fit(
        spectra,
        Reweighting.whittaker(spectra, lambda),
        pass -> weights(pass, kernel),
        convergence,
        context);
  }

  private static Reweighting.RowWeights weights(Reweighting.Pass pass, LinearFilter kernel) {
    Reweighting.RowWeights logistic = ArPls.weights(pass);
    double[][] rows = pass.lanes().residuals;
    double[] mean = new double[pass.lanes().count()];
    double[] energy = new double[mean.length];
    return (channel, residuals, weights, count) -> {
      LinearFilter.Taps taps = kernel.taps().apply(channel);
      Arrays.fill(mean, 0);
      Arrays.fill(energy, 0);
      for (int k = 0; k < taps.weights().length; k++) {
        gather(taps.weights()[k], rows[taps.start() + k], mean, energy, count);
      }
      Rows.isNegative(mean, mean, count);
      signedRoot(mean, energy, count);
      logistic.weigh(channel, energy, weights, count);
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
