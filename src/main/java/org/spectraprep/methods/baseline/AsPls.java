package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.Lanes;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.linalg.BraidedWhittaker;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.NegativeMoments;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Adaptive smoothness penalized least squares (Zhang et al. 2020,
 * doi:10.1080/00387010.2020.1730908): the fit is stiffest where the residual is largest.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param k how steeply the weights fall above the noise
 * @param convergence when the refitting stops
 */
public record AsPls(double lambda, double k, Convergence convergence) implements Baseline {
  /** Keeps a zero residual from dividing; the fit is then pinned to that point. */
  private static final double TINY = 1e-100;

  public AsPls {
    Reweighting.requireLambda(lambda);
    Require.positive("k", k);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return loop(spectra.channels(), index -> lambda, k, convergence).fit(spectra, context);
  }

  /** The fit with a lambda for each spectrum. */
  static Reweighting loop(
      int channels, IntToDoubleFunction lambdas, double k, Convergence convergence) {
    Fitting fitting = new Fitting(channels, lambdas, k);
    return new Reweighting(fitting, fitting, convergence);
  }

  /**
   * The paper's system {@code (W + lambda diag(alpha) D'D) z = W y} is not symmetric. Dividing each
   * row by {@code lambda alpha} makes it an ordinary Whittaker system with other weights.
   */
  private static final class Fitting implements Reweighting.Solver, Reweighting.Rule {
    private final BraidedWhittaker whittaker;
    private final IntToDoubleFunction lambdas;
    private final double k;
    private final double[] largest = new double[Braid.LANES];
    private final double[] factor = Braid.blankSegment();
    private final double[] divided = Braid.blankSegment();

    Fitting(int channels, IntToDoubleFunction lambdas, double k) {
      whittaker = new BraidedWhittaker(0, channels);
      this.lambdas = lambdas;
      this.k = k;
    }

    /** Equal residuals make alpha 1 everywhere. */
    @Override
    public void start(Lanes lanes, int[] started) {
      lanes.residuals.fillLanes(started, 1);
      for (int lane : started) {
        largest[lane] = 1;
      }
    }

    @Override
    public Reweighting.Weights weightsAfter(Reweighting.Pass pass) {
      NegativeMoments below = pass.below();
      Arrays.setAll(largest, below::largestMagnitude);
      return pass.logistic(below::deviation, lane -> k / below.deviation(lane));
    }

    @Override
    public void solve(Lanes lanes) {
      lanes.perLane(
          lane -> (largest[lane] + TINY) / lambdas.applyAsDouble(lanes.index(lane)), factor);
      whittaker.solve(
          1,
          s -> {
            divide(
                lanes.weights.segment(s),
                factor,
                lanes.residuals.segment(s),
                divided,
                lanes.weights.length(s));
            return divided;
          },
          lanes.roughness,
          lanes.residuals);
    }
  }

  private static void divide(
      double[] weights, double[] factor, double[] residuals, double[] out, int count) {
    for (int p = 0; p < count; p++) {
      out[p] = weights[p] * factor[p] / (Math.abs(residuals[p]) + TINY);
    }
  }
}
