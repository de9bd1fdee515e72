package org.spectraprep.methods.baseline.sparse;

import java.util.Arrays;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.LateChange;
import org.spectraprep.methods.baseline.support.StoppingRule;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * The sparse Bayesian loop of {@code Sbl} and {@code Fbsl}. Each peak's height has a normal prior
 * whose precision is learned, so that peaks the data do not need shrink to nothing; the baseline is
 * the smooth part of what the rest leave. The posterior's precision matrix is banded, and of its
 * inverse only the diagonal is needed, so a pass takes linear time.
 */
public final class BayesianPeaks {
  /** Any stiffer, and the peaks take over the top of a strong fluorescence. */
  public static final double USUAL_LAMBDA = 3e5;

  /** A precision that holds a height at zero. */
  private static final double PINNED = 1e20;

  /** Each refit costs a factorisation, and the next pass mends what these leave. */
  private static final int MAX_REFITS = 3;

  /** Peaks take some passes to grow, during which the baseline may hardly move. */
  private static final int MIN_PASSES = 10;

  private BayesianPeaks() {}

  /**
   * Returns the baseline.
   *
   * @param coupling the share of a peak's prior variance that its two neighbours decide
   */
  public static double[] fit(
      SparseProblem problem,
      PeakDictionary atoms,
      double coupling,
      StoppingRule convergence,
      Spectrum source) {
    double[] values = problem.values();
    int n = values.length;
    double[][] gram = atoms.gram();
    double[] diagonal = gram[0].clone();
    double[] baseline = problem.smooth(values);
    double[] variances = new double[atoms.size()];
    double noiseVariance = Math.max(1, Math.pow(Vectors.rmse(values, baseline), 2));
    // With smaller priors, crowded bands can pass for noise from the start and never grow.
    Arrays.fill(variances, noiseVariance);

    double[] rest = new double[n];
    double[] earlier = baseline;
    for (int pass = 0; pass < convergence.iterations(); pass++) {
      source.context().stopIfCancelled();
      for (int j = 0; j < diagonal.length; j++) {
        gram[0][j] = diagonal[j] + noiseVariance / variances[j];
      }
      BandedCholesky posterior = new BandedCholesky(gram);
      Rows.subtract(values, baseline, rest, n);
      double[] heights = nonNegative(gram, posterior, atoms.correlate(rest));
      double[] spreads = posterior.inverseDiagonal();
      double[] energies = new double[heights.length];
      double used = 0;
      for (int j = 0; j < heights.length; j++) {

        energies[j] = heights[j] * heights[j] + noiseVariance * spreads[j];
        used += 1 - noiseVariance * spreads[j] / variances[j];
      }
      variances = couple(energies, coupling);
      System.arraycopy(values, 0, rest, 0, n);
      atoms.subtract(heights, rest);
      double[] next = problem.smooth(rest);
      double moved = Vectors.rmse(next, baseline);
      baseline = next;
      earlier = pass < LateChange.checkpoint(convergence.iterations()) ? baseline : earlier;

      noiseVariance =
          Math.max(1, Math.pow(Vectors.rmse(rest, baseline), 2) + noiseVariance * used / n);
      if (pass >= MIN_PASSES && moved < convergence.tolerance()) {
        return problem.restore(baseline);
      }
    }
    if (convergence.iterations() <= MIN_PASSES || !LateChange.isSlight(values, earlier, baseline)) {
      source.flag(StepContext.NOT_CONVERGED);
    }
    return problem.restore(baseline);
  }

  /**
   * The heights, refitted without those that come out negative. Merely clipping them would leave
   * their neighbours too high, and push the baseline far down beside a sharp band.
   */
  private static double[] nonNegative(
      double[][] precision, BandedCholesky factors, double[] products) {
    double[][] pinned = precision.clone();
    pinned[0] = precision[0].clone();
    double[] heights = factors.solve(products);
    for (int round = 0; round < MAX_REFITS; round++) {
      boolean allowed = true;
      for (int j = 0; j < heights.length; j++) {
        if (heights[j] < 0) {
          pinned[0][j] = PINNED;
          // Clipping less than the noise does no harm.
          allowed &= heights[j] > -1;
        }
      }
      if (allowed) {
        break;
      }
      heights = new BandedCholesky(pinned).solve(products);
    }
    return Arrays.stream(heights).map(h -> Math.max(0, h)).toArray();
  }

  private static double[] couple(double[] energies, double coupling) {
    int last = energies.length - 1;
    double[] coupled = new double[energies.length];
    Arrays.setAll(
        coupled,
        j ->
            (1 - coupling) * energies[j]
                + coupling * (energies[Math.max(0, j - 1)] + energies[Math.min(last, j + 1)]) / 2);
    return coupled;
  }
}
