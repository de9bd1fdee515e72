package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.DerivativeWeights;
import org.spectraprep.methods.baseline.penalized.Lanes;
import org.spectraprep.methods.baseline.penalized.Reweighting;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.numerics.linalg.Pentadiagonal;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Penalized least squares that also goes by the derivatives of the residual, after Li et al. 2023
 * (doi:10.1039/d3ay01389h). It weighs the residual as arPLS does, and its differences by the least
 * weight that they span.
 *
 * @param lambda the smoothness; larger is stiffer
 * @param lambda1 the weight of the residual's first differences
 * @param lambda2 the weight of its second differences
 * @param convergence when the reweighting stops
 * @param derivativeWeights whether a channel also loses weight where the residual slopes or bends
 *     more than noise does, as on the flank of a faint band
 */
public record AgdPls(
    double lambda,
    double lambda1,
    double lambda2,
    Convergence convergence,
    boolean derivativeWeights)
    implements Baseline {
  private static final double[] SLOPE = {-1, 1};
  private static final double[] CURVATURE = {1, -2, 1};

  /** arPLS needs a lambda about two decades under that of asPLS, whose search starts at 1e3. */
  private static final int LOWEST_EXPONENT = 1;

  public AgdPls {
    Reweighting.requireLambda(lambda);
    Require.between("lambda1", lambda1, 0, 1e6);
    Require.between("lambda2", lambda2, 0, 1e6);
  }

  /** With the weights of arPLS. */
  public AgdPls(double lambda, double lambda1, double lambda2, Convergence convergence) {
    this(lambda, lambda1, lambda2, convergence, false);
  }

  /**
   * The variant that chooses one lambda for a set, by a known peak added to the ends.
   *
   * @param lambda1 the weight of the residual's first differences
   * @param lambda2 the weight of its second differences
   * @param convergence when the reweighting stops
   */
  public static LearningStep choosingLambda(
      double lambda1, double lambda2, Convergence convergence) {
    return choosingLambda(lambda1, lambda2, convergence, false);
  }

  /**
   * The same, with or without the weights from the derivatives.
   *
   * @param lambda1 the weight of the residual's first differences
   * @param lambda2 the weight of its second differences
   * @param convergence when the reweighting stops
   * @param derivativeWeights whether a channel loses weight where the residual slopes or bends
   */
  public static LearningStep choosingLambda(
      double lambda1, double lambda2, Convergence convergence, boolean derivativeWeights) {
    AgdPls method = new AgdPls(1, lambda1, lambda2, convergence, derivativeWeights);
    return new LambdaSearch(
            ExtendedRange.DEFAULT, LOWEST_EXPONENT, method::loop, method::loop, true)
        .learning(lambda -> new AgdPls(lambda, lambda1, lambda2, convergence, derivativeWeights));
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return loop(spectra.channels(), index -> lambda).fit(spectra, context);
  }

  private Reweighting loop(int channels, IntToDoubleFunction lambdas) {
    Reweighting.Rule rule =
        derivativeWeights ? new DerivativeWeights(ArPls::weights) : ArPls::weights;
    return new Reweighting(new Solver(channels, lambdas), rule, convergence);
  }

  /** Solves {@code (F + lambda D'D) r = lambda D'D y}, where F weighs the residual r. */
  private final class Solver implements Reweighting.Solver {
    private final IntToDoubleFunction lambdas;
    private final Pentadiagonal system;
    private final double[][][] curvature;
    private final double[] least = Braid.blankSegment();

    /** The weights from two channels before to two after; zero beyond the ends. */
    private final double[][] around = new double[5][];

    Solver(int channels, IntToDoubleFunction lambdas) {
      this.lambdas = lambdas;
      system = new Pentadiagonal(channels);
      curvature = Pentadiagonal.bandsOf(Penalty.ofCurvature(1), channels);
      Arrays.setAll(around, k -> Braid.blankSegment());
    }

    @Override
    public void solve(Lanes lanes) {
      double[] stiffness = lanes.perLane(lane -> lambdas.applyAsDouble(lanes.index(lane)));
      system.solve(
          (s, bands, right) -> {
            int count = lanes.weights.length(s);
            for (int k = 0; k < bands.length; k++) {
              lanes.weights.copyShifted(s, k - 2, false, around[k]);
              Rows.multiply(stiffness, curvature[k][s], bands[k], count);
            }
            Rows.add(around[2], bands[2], count);
            addDifferences(lambda1, SLOPE, bands, count);
            addDifferences(lambda2, CURVATURE, bands, count);
            Rows.multiply(stiffness, lanes.roughness.segment(s), right, count);
          },
          lanes.residuals);
    }

    /** Adds each difference that spans the middle channel. */
    private void addDifferences(double factor, double[] stencil, double[][] bands, int count) {
      for (int start = 3 - stencil.length; start <= 2; start++) {
        for (int j = 1; j < stencil.length; j++) {
          Morphology.least(j == 1 ? around[start] : least, around[start + j], least, count);
        }
        for (int j = 0; j < stencil.length; j++) {
          Rows.addScaled(factor * stencil[2 - start] * stencil[j], least, bands[start + j], count);
        }
      }
    }
  }
}
