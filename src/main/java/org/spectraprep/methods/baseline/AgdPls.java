package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Morphology;
import org.spectraprep.numerics.Penalty;
import org.spectraprep.numerics.Pentadiagonal;
import org.spectraprep.numerics.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Penalized least squares that also fits derivatives, after Li et al. 2023
 * (doi:10.1039/d3ay01389h). It weighs the residual as arPLS does, and its differences by the least
 * weight that they span.
 *
 * @param lambda1 the weight of the residual's first differences
 * @param lambda2 the weight of its second differences
 */
public record AgdPls(double lambda, double lambda1, double lambda2, Convergence convergence)
    implements Baseline {
  private static final double[] SLOPE = {-1, 1};
  private static final double[] CURVATURE = {1, -2, 1};
  private static final int LOWEST_EXPONENT = 1;

  public AgdPls {
    Reweighting.requireLambda(lambda);
    Require.between("lambda1", lambda1, 0, 1e6);
    Require.between("lambda2", lambda2, 0, 1e6);
  }

  /** The variant that chooses one lambda for a set, by a known peak added to the ends. */
  public static LearningStep choosingLambda(
      double lambda1, double lambda2, Convergence convergence) {
    AgdPls method = new AgdPls(1, lambda1, lambda2, convergence);
    return new LambdaSearch(ExtendedRange.DEFAULT, LOWEST_EXPONENT, method::fit)
        .learning(lambda -> new AgdPls(lambda, lambda1, lambda2, convergence));
  }

  @Override
  public Tile estimate(Tile input, StepContext context) {
    Tile spectra = EndPoints.tamed(input);
    double[] lambdas = new double[spectra.width()];
    Arrays.fill(lambdas, lambda);
    return fit(spectra, lambdas, context);
  }

  private Tile fit(Tile spectra, double[] lambdas, StepContext context) {
    Pentadiagonal system = new Pentadiagonal(spectra.channels(), spectra.width());
    double[][] roughness = Penalty.ofCurvature(1).bands(spectra.channels());
    return Reweighting.fit(
        spectra,
        lanes -> {
          double[] stiffness = lanes.perLane(lane -> lambdas[lanes.column(lane)]);
          double[] least = new double[lanes.count()];
          system.solve(
              (c, bands, right) -> {
                writeFidelity(lanes, c, least, bands, right);
                for (int k = 0; k < bands.length; k++) {
                  Rows.addScaled(
                      Pentadiagonal.entry(roughness, c, k), stiffness, bands[k], lanes.count());
                }
              },
              lanes.residuals,
              lanes.count());
        },
        ArPls::weights,
        convergence,
        context);
  }

  /** Row c of the matrix that weighs the residual, and its product with the values. */
  private void writeFidelity(Lanes lanes, int c, double[] least, double[][] bands, double[] right) {
    int count = lanes.count();
    for (double[] band : bands) {
      Arrays.fill(band, 0, count, 0);
    }
    Rows.add(lanes.weights[c], bands[2], count);
    addDifferences(lanes.weights, c, lambda1, SLOPE, least, bands);
    addDifferences(lanes.weights, c, lambda2, CURVATURE, least, bands);
    Arrays.fill(right, 0, count, 0);
    for (int j = Math.max(0, c - 2); j <= Math.min(lanes.values.length - 1, c + 2); j++) {
      Rows.addProduct(bands[j - c + 2], lanes.values[j], right, count);
    }
  }

  private static void addDifferences(
      double[][] weights,
      int c,
      double factor,
      double[] stencil,
      double[] least,
      double[][] bands) {
    int last = Math.min(c, weights.length - stencil.length);
    for (int start = Math.max(0, c - stencil.length + 1); start <= last; start++) {
      for (int j = 1; j < stencil.length; j++) {
        Morphology.least(j == 1 ? weights[start] : least, weights[start + j], least, least.length);
      }
      for (int j = 0; j < stencil.length; j++) {
        Rows.addScaled(
            factor * stencil[c - start] * stencil[j],
            least,
            bands[start + j - c + 2],
            least.length);
      }
    }
  }
}
