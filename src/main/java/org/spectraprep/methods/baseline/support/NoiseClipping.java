package org.spectraprep.methods.baseline.support;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.UnaryOperator;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;

/**
 * Makes a baseline of any linear smoother, by finding the curve z that is the smooth of the
 * spectrum cut off a little above z. Without that margin the curve would sink through the noise.
 */
public final class NoiseClipping {
  /** On spectra with next to no noise, this share of the tallest band stands in for it. */
  private static final double FINEST = 1e-3;

  private final Spectrum spectrum;
  private final StoppingRule convergence;
  private final double margin;
  private final double scale;
  private final double floor;
  private boolean flagged;

  /** The margin is in standard deviations of the noise, as is the tolerance. */
  public NoiseClipping(Spectrum spectrum, double margin, StoppingRule convergence) {
    this.spectrum = spectrum;
    this.convergence = convergence;
    // Second differences, as on a clean spectrum the first are mostly its slope.
    double noise = NoiseEstimates.fromSecondDifferences(spectrum.values());

    scale =
        Math.max(
            noise, FINEST * Arrays.stream(spectrum.values()).map(Math::abs).max().orElseThrow());
    this.margin = margin * scale;
    DoubleSummaryStatistics extent = Arrays.stream(spectrum.values()).summaryStatistics();
    floor = extent.getMin() - Dives.FAR * (extent.getMax() - extent.getMin());
  }

  /** Fits the whole spectrum. The smoother returns a new array. */
  public double[] fit(UnaryOperator<double[]> smoother) {
    return fit(spectrum.values(), smoother);
  }

  /** Fits a stretch of it. */
  public double[] fit(double[] values, UnaryOperator<double[]> smoother) {
    int size = values.length;
    double limit = Math.pow(convergence.tolerance() * scale, 2) * size;
    double[] fit = smoother.apply(values);
    double[] cut = new double[size];
    double[] earlier = fit;
    for (int pass = 0; pass < convergence.iterations(); pass++) {
      spectrum.context().stopIfCancelled();
      cut(values, fit, cut);
      double[] next = smoother.apply(cut);
      Rows.subtract(next, fit, cut, size);
      fit = next;
      earlier = pass < LateChange.checkpoint(convergence.iterations()) ? fit : earlier;
      if (Vectors.dot(cut, cut) <= limit) {
        return fit;
      }
    }
    if (!flagged && (convergence.iterations() == 0 || !LateChange.isSlight(values, earlier, fit))) {
      spectrum.flag(StepContext.NOT_CONVERGED);
      flagged = true;
    }
    return fit;
  }

  /** The squared misfit in units of the noise, where a band counts no more than the margin. */
  public double misfit(double[] values, double[] fit) {
    double[] cut = new double[values.length];
    cut(values, fit, cut);
    Rows.subtract(cut, fit, cut, cut.length);
    return scale > 0 ? Vectors.dot(cut, cut) / (scale * scale) : 0;
  }

  /**
   * Cuts the spectrum itself each time, so that an early undershoot beside a band can heal. Nothing
   * is cut far below its lowest value, or a fit could dive there at no cost.
   */
  private void cut(double[] values, double[] fit, double[] cut) {
    for (int c = 0; c < cut.length; c++) {
      cut[c] = Math.min(values[c], Math.max(fit[c], floor) + margin);
    }
  }
}
