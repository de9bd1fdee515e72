package org.spectraprep.methods.baseline;

import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.penalized.MissedBackground;
import org.spectraprep.spectra.Tile;

/** The adapter for baselines that work on one plain array at a time. */
interface PerSpectrumBaseline extends Baseline {
  /** Returns the background. It may overwrite and return {@code spectrum.values()}. */
  double[] fit(Spectrum spectrum);

  @Override
  default Tile estimate(Tile spectra, StepContext context) {
    return MissedBackground.reported(
        spectra, Spectrum.mapEach(spectra, context, this::fit), context);
  }
}
