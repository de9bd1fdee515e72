package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.NegativeMoments;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Pentadiagonal;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Doubly reweighted penalized least squares (Xu et al. 2019), which solves {@code (W + D1'D1 +
 * lambda (I - eta W) D2'D2) z = W y}.
 *
 * @param eta how much suppler the fit is between the bands than under them
 */
public record DrPls(double lambda, double eta, Convergence convergence) implements Baseline {
  public DrPls {
    Reweighting.requireLambda(lambda);
    Require.between("eta", eta, 0, 1);
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    return Reweighting.fit(spectra, solver(spectra), DrPls::weights, convergence, context);
  }

  private Reweighting.Solver solver(Tile spectra) {
    Pentadiagonal system = new Pentadiagonal(spectra.channels(), spectra.width());
    double[][] fixed = new Penalty(1, lambda).bands(spectra.channels());
    double[][] eased = Penalty.ofCurvature(-eta * lambda).bands(spectra.channels());
    return lanes ->
        system.solve(
            (c, bands, right) -> {
              int count = lanes.count();
              for (int k = 0; k < bands.length; k++) {
                Arrays.fill(bands[k], 0, count, Pentadiagonal.entry(fixed, c, k));
                Rows.addScaled(Pentadiagonal.entry(eased, c, k), lanes.weights[c], bands[k], count);
              }
              Rows.add(lanes.weights[c], bands[2], count);
              Rows.multiply(lanes.weights[c], lanes.values[c], right, count);
            },
            lanes.residuals,
            lanes.count());
  }

  private static Reweighting.RowWeights weights(Reweighting.Pass pass) {
    NegativeMoments below = pass.below();
    double[] middle = pass.lanes().perLane(lane -> 2 * below.deviation(lane) - below.mean(lane));
    double[] steepness = IarPls.growingSteepness(pass);
    return (channel, residuals, weights, count) -> {
      Rows.standardize(residuals, middle, steepness, weights, count);
      softSign(weights, count);
    };
  }

  private static void softSign(double[] x, int count) {
    for (int p = 0; p < count; p++) {
      x[p] = 0.5 - 0.5 * x[p] / (1 + Math.abs(x[p]));
    }
  }
}
