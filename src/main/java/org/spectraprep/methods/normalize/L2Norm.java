package org.spectraprep.methods.normalize;

import java.util.Arrays;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Rows;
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
    int width = spectra.width();
    double[] squares = new double[width];
    for (double[] row : spectra.rows()) {
      Rows.addProduct(row, row, squares, width);
    }
    double[] factors = Arrays.stream(squares).map(sum -> 1 / Math.sqrt(sum)).toArray();
    Tile scaled = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.multiply(spectra.row(c), factors, scaled.row(c), width);
    }
    return scaled;
  }
}
