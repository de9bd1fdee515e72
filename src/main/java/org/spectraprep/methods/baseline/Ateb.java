package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.NoiseClipping;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Require;

/**
 * Automatic two-side exponential baseline correction (after Liu et al. 2014,
 * doi:10.1016/j.chemolab.2014.09.018).
 *
 * @param alpha the share of the running mean that each channel keeps; 0 to choose it from the axis
 * @param convergence when the refitting stops; its tolerance is in noise sd
 */
public record Ateb(double alpha, Convergence convergence) implements DetrendedBaseline {
  public Ateb {
    Require.that(alpha >= 0 && alpha < 1, "alpha", "0 or more and less than 1", alpha);
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    double kept = alpha > 0 ? alpha : Math.exp(-1.0 / BandRadius.scaled(0.5, axis));
    if (alpha == 0) {
      context.note("Alpha is " + Numbers.rounded(kept, 4) + ".");
    }
    return spectrum ->
        new NoiseClipping(spectrum, 2, convergence).fit(values -> smooth(values, kept));
  }

  /** Forward and then backward, so that the two lags cancel. */
  private static double[] smooth(double[] values, double kept) {
    double[] smooth = new double[values.length];
    double taken = 1 - kept;
    // Starting from the first value alone would carry its noise far into the spectrum.
    int lead = (int) Math.min(values.length, Math.ceil(0.25 / taken));
    double mean = Arrays.stream(values, 0, lead).sum() / lead;
    for (int c = 0; c < values.length; c++) {
      mean = kept * mean + taken * values[c];
      smooth[c] = mean;
    }
    for (int c = values.length - 1; c >= 0; c--) {
      mean = kept * mean + taken * smooth[c];
      smooth[c] = mean;
    }
    return smooth;
  }
}
