package org.spectraprep.methods.normalize;

import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** Scales each spectrum so that its absolute values sum to one. */
public record L1Norm() implements SpectrumStep {
  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    double[] sums = new double[spectra.width()];
    for (double[] row : spectra.rows()) {
      Rows.addAbsolute(row, sums, sums.length);
    }
    return Division.of(spectra, sums, context);
  }
}
