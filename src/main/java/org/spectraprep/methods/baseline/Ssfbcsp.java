package org.spectraprep.methods.baseline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.sparse.PeakDictionary;
import org.spectraprep.methods.baseline.sparse.SparseProblem;
import org.spectraprep.methods.baseline.support.LateChange;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Require;

/**
 * Simultaneous spectrum fitting and baseline correction by sparse representation (after Han et al.
 * 2017, doi:10.1039/c6an02341j). It minimises {@code (|y - z - Ac|^2 + lambda |D2 z|^2) / 2 +
 * sparsity sum(c)} over a baseline z and heights c of 0 or more. For given c the best z is a
 * Whittaker smooth, which leaves a problem in c alone for FISTA.
 *
 * @param lambda the baseline's smoothness; 0 chooses it from the length
 * @param width the narrowest peaks' full width at half height, in channels
 * @param sparsity the price of a peak, in units of the noise
 * @param convergence its tolerance is the baseline's movement in 50 steps, in units of the noise
 */
public record Ssfbcsp(double lambda, double width, double sparsity, Convergence convergence)
    implements PerSpectrumBaseline {

  /** At 1000 channels: as stiff as the penalized baselines are by default. */
  private static final double USUAL_LAMBDA = 1e6;

  /** One step moves the baseline too little to tell whether it has settled. */
  private static final int STEPS_PER_CHECK = 50;

  public Ssfbcsp {
    SparseProblem.requireLambda(lambda);
    Require.between("width", width, 1, 1000);
    Require.positive("sparsity", sparsity);
  }

  @Override
  public int largestTile() {
    return 2;
  }

  @Override
  public double[] fit(Spectrum spectrum) {
    int n = spectrum.values().length;
    SparseProblem problem =
        SparseProblem.of(spectrum.values(), SparseProblem.lambda(lambda, USUAL_LAMBDA, n));
    List<Family> families =
        DoubleStream.of(width / 2, width, 2 * width, 4 * width, 8 * width)
            .mapToObj(
                w ->
                    new Family(
                        PeakDictionary.of(w, 0, Math.max(1, (int) (w / 3.5)), n).withUnitNorm()))
            .toList();
    double rate = 1 / families.stream().mapToDouble(family -> family.atoms.gain()).sum();
    double[] checked = problem.smooth(problem.values());
    double[] earlier = checked;
    for (int step = 1; step <= convergence.iterations(); step++) {
      spectrum.context().stopIfCancelled();
      double[] residuals = withoutPeaks(problem, families, family -> family.ahead);
      Rows.subtract(residuals, problem.smooth(residuals), residuals, n);
      for (Family family : families) {
        family.descend(residuals, rate, sparsity, (step - 1.0) / (step + 3));
      }
      if (step % STEPS_PER_CHECK == 0 || step == convergence.iterations()) {
        double[] baseline =
            problem.smooth(withoutPeaks(problem, families, family -> family.heights));
        if (Vectors.rmse(baseline, checked) < convergence.tolerance()) {
          return problem.restore(baseline);
        }
        checked = baseline;
        earlier = step <= LateChange.checkpoint(convergence.iterations()) ? baseline : earlier;
      }
    }
    if (convergence.iterations() < STEPS_PER_CHECK
        || !LateChange.isSlight(problem.values(), earlier, checked)) {
      spectrum.flag(StepContext.NOT_CONVERGED);
    }
    return problem.restore(checked);
  }

  private static double[] withoutPeaks(
      SparseProblem problem, List<Family> families, Function<Family, double[]> heights) {
    double[] rest = problem.values().clone();
    families.forEach(family -> family.atoms.subtract(heights.apply(family), rest));
    return rest;
  }

  /** The peaks of one width: their heights, and where momentum would carry those. */
  private static final class Family {
    final PeakDictionary atoms;
    final double[] heights;
    final double[] ahead;

    Family(PeakDictionary atoms) {
      this.atoms = atoms;
      heights = new double[atoms.size()];
      ahead = new double[atoms.size()];
    }

    void descend(double[] residuals, double rate, double price, double momentum) {
      double[] pull = atoms.correlate(residuals);
      for (int j = 0; j < heights.length; j++) {
        double next = Math.max(0, ahead[j] + rate * (pull[j] - price));
        ahead[j] = next + momentum * (next - heights[j]);
        heights[j] = next;
      }
    }
  }
}
