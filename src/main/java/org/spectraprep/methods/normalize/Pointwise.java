package org.spectraprep.methods.normalize;

import java.util.Arrays;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** A step that changes each value by itself, and so leaves no unit. */
interface Pointwise extends SpectrumStep {
  /** NaN outside the function's domain. */
  double of(double value);

  @Override
  default String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  default Tile apply(Tile spectra, StepContext context) {
    Tile result = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      double[] row = spectra.row(c);
      Arrays.setAll(result.row(c), p -> of(row[p]));
    }
    return result;
  }
}
