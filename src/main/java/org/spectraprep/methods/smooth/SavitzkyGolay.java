package org.spectraprep.methods.smooth;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.SavitzkyGolayFilter;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Smoothing by local polynomials (Savitzky and Golay 1964, doi:10.1021/ac60214a047).
 *
 * @param window the odd number of channels in the moving window
 * @param order the polynomial's order
 */
public record SavitzkyGolay(int window, int order) implements SpectrumStep, AlongSpectrum {
  public SavitzkyGolay {
    Require.oddWindow("window", window);
    Require.between("order", order, 0, Math.min(window - 1, 20));
  }

  @Override
  public int minimumChannels() {
    return window;
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    return spectra.withRows(
        new SavitzkyGolayFilter(window, order)
            .over(spectra.channels())
            .apply(spectra.rows(), context::stopIfCancelled));
  }
}
