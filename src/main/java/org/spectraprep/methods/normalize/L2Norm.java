package org.spectraprep.methods.normalize;

import java.util.Arrays;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/** Scales each spectrum to a Euclidean length of one. An all-zero spectrum becomes NaN. */
public record L2Norm() implements SpectrumStep {
  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return "";
  }

  @Override
  public Tile apply(Tile spectra, StepContext context) {
    double[] squares = new double[spectra.width()];
    for (double[] row : spectra.rows()) {
      Rows.addProduct(row, row, squares, squares.length);
    }
    return Division.of(spectra, Arrays.stream(squares).map(Math::sqrt).toArray(), context);
  }
}
