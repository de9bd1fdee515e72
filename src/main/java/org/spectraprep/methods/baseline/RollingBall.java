package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.Padding;
import org.spectraprep.numerics.filter.Morphology;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * An opening followed by a moving mean of the same width (Kneen and Annegarn 1996, Nucl. Instrum.
 * Methods B 109, 209).
 *
 * @param radius half the window, in channels; 0 for the default
 */
public record RollingBall(int radius) implements WindowedBaseline {
  public RollingBall {
    BandRadius.require(radius);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int reach = BandRadius.choose(radius, spectra.axis(), context);
    int width = spectra.width();
    double[][] opened =
        Padding.trim(
            Morphology.open(Padding.extend(EndPoints.tamed(spectra).rows(), 2 * reach), reach),
            reach);
    Tile mean = spectra.blank();
    double[] sum = new double[width];
    for (int c = 0; c < 2 * reach; c++) {
      Rows.add(opened[c], sum, width);
    }
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.add(opened[c + 2 * reach], sum, width);
      Rows.scale(1.0 / (2 * reach + 1), sum, mean.row(c), width);
      Rows.subtract(sum, opened[c], sum, width);
    }
    return mean;
  }
}
