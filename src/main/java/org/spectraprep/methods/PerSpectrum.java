package org.spectraprep.methods;

import org.spectraprep.spectra.Tile;

/** The adapter for methods that branch per spectrum, and so work on one plain array at a time. */
public interface PerSpectrum extends SpectrumStep {
  /**
   * Returns the result for one spectrum. It may overwrite and return {@code spectrum.values()}.
   *
   * @param spectrum the values, with their axis and a place to report to
   */
  double[] process(Spectrum spectrum);

  @Override
  default Tile apply(Tile spectra, StepContext context) {
    return Spectrum.mapEach(spectra, context, this::process);
  }
}
