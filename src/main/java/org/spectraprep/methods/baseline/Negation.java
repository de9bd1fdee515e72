package org.spectraprep.methods.baseline;

import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/** Turns spectra upside down. Before and after a baseline step, it makes that fit from above. */
public record Negation() implements SpectrumStep {
  @Override
  public Tile apply(Tile spectra, StepContext context) {
    Tile negated = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.addScaled(-1, spectra.row(c), negated.row(c), spectra.width());
    }
    return negated;
  }
}
