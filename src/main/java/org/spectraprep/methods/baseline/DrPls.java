package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Lanes;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.Pentadiagonal;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.NegativeMoments;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Doubly reweighted penalized least squares (Xu et al. 2019), which solves {@code (W + D1'D1 +
 * lambda (I - eta W) D2'D2) z = W y}.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param eta how much suppler the fit is between the bands than under them
 * @param convergence when the refitting stops
 */
public record DrPls(double lambda, double eta, Convergence convergence) implements Baseline {
  public DrPls {
    Reweighting.requireLambda(lambda);
    Require.between("eta", eta, 0, 1);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return new Reweighting(new Solver(spectra.channels()), DrPls::weights, convergence)
        .fit(spectra, context);
  }

  /** The residual has the same matrix, and on the right the two penalties applied to y. */
  private final class Solver implements Reweighting.Solver {
    private final Pentadiagonal system;
    private final double[][][] slope;
    private final double[][][] curvature;
    private final Braid slopeTerm;
    private final double[] stiffness = Braid.blankSegment();

    Solver(int channels) {
      system = new Pentadiagonal(channels);
      slope = Pentadiagonal.bandsOf(new Penalty(1, 0), channels);
      curvature = Pentadiagonal.bandsOf(Penalty.ofCurvature(1), channels);
      slopeTerm = new Braid(channels);
    }

    @Override
    public void start(Lanes lanes, int[] started) {
      for (int lane : started) {
        double[] y = lanes.spectrum(lane);
        double[] term = new double[y.length];
        Arrays.setAll(
            term, c -> 2 * y[c] - y[Math.max(0, c - 1)] - y[Math.min(y.length - 1, c + 1)]);
        slopeTerm.setLane(lane, term);
      }
    }

    @Override
    public void solve(Lanes lanes) {
      system.solve(
          (s, bands, right) -> {
            int count = lanes.weights.length(s);
            ease(lambda, eta, lanes.weights.segment(s), stiffness, count);
            for (int k = 0; k < bands.length; k++) {
              combine(slope[k][s], stiffness, curvature[k][s], bands[k], count);
            }
            Rows.add(lanes.weights.segment(s), bands[2], count);
            combine(slopeTerm.segment(s), stiffness, lanes.roughness.segment(s), right, count);
          },
          lanes.residuals);
    }
  }

  private static void ease(double lambda, double eta, double[] weights, double[] out, int count) {
    for (int p = 0; p < count; p++) {
      out[p] = lambda * (1 - eta * weights[p]);
    }
  }

  private static void combine(
      double[] slope, double[] stiffness, double[] curvature, double[] out, int count) {
    for (int p = 0; p < count; p++) {
      out[p] = slope[p] + stiffness[p] * curvature[p];
    }
  }

  private static Reweighting.Weights weights(Reweighting.Pass pass) {
    NegativeMoments below = pass.below();
    double[] middle = pass.lanes().perLane(lane -> 2 * below.deviation(lane) - below.mean(lane));
    double[] steepness = IarPls.growingSteepness(pass);
    return (segment, residuals, weights, count) -> {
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
