package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.Function;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.NoiseClipping;
import org.spectraprep.numerics.Wavelet;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * The coarsest approximation of a wavelet transform, refitted under the bands (after Shao and
 * Griffiths 2007, doi:10.1021/es062188d).
 *
 * @param wavelet its name: db1 to db10, or sym2 to sym10
 * @param levels each doubles the width of what counts as a band; 0 to choose them from the axis
 * @param convergence when the refitting stops; its tolerance is in noise sd
 */
public record WaveletBaseline(String wavelet, int levels, Convergence convergence)
    implements DetrendedBaseline {
  public WaveletBaseline {
    Wavelet.named(wavelet);
    Require.between("levels", levels, 0, 20);
  }

  @Override
  public int minimumChannels() {
    return Math.max(5, 1 << levels);
  }

  @Override
  public Function<Spectrum, double[]> fitter(Axis axis, StepContext context) {
    Wavelet transform = Wavelet.named(wavelet);
    int depth =
        levels > 0 ? levels : (int) Math.round(Math.log(BandRadius.scaled(3, axis)) / Math.log(2));
    if (levels == 0) {
      context.note("The transform has " + depth + " levels.");
    }
    return spectrum ->
        new NoiseClipping(spectrum, 1, convergence)
            .fit(values -> approximate(transform, values, depth));
  }

  private static double[] approximate(Wavelet transform, double[] values, int depth) {
    double[][] bands = transform.decompose(values, depth);
    for (int band = 1; band < bands.length; band++) {
      Arrays.fill(bands[band], 0);
    }
    return transform.reconstruct(bands, values.length);
  }
}
