package org.spectraprep.methods;

import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** A step that sees each spectrum alone. */
@FunctionalInterface
public non-sealed interface SpectrumStep extends Step {
  SpectrumStep UNCHANGED = (spectra, context) -> spectra;

  /**
   * A spectrum with no defined result is returned as NaN; the engine counts those.
   *
   * @param spectra finite values on an ascending axis, which are left unchanged
   * @param context takes what the step has to report, and tells of a cancel
   */
  Tile apply(Tile spectra, StepContext context);

  /**
   * Runs the step on one finite spectrum, with channels counted from 1.
   *
   * @param spectrum the intensities, which are left unchanged
   */
  default double[] apply(double[] spectrum) {
    return apply(PlainArrays.tile(this, spectrum), StepContext.NONE).spectrum(0);
  }

  /**
   * A chance to compute once what depends on the axis alone.
   *
   * @param axis that of all the tiles to come, ascending
   */
  default SpectrumStep preparedFor(Axis axis) {
    return this;
  }
}
