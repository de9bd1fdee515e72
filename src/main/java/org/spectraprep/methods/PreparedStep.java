package org.spectraprep.methods;

import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** A step whose work is mostly set by the axis, so that it is written as {@link #preparedFor}. */
public interface PreparedStep extends SpectrumStep {
  @Override
  SpectrumStep preparedFor(Axis axis);

  @Override
  default Tile apply(Tile spectra, StepContext context) {
    return preparedFor(spectra.axis()).apply(spectra, context);
  }
}
