package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PreparedStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.numerics.linalg.BandedCholesky;
import org.spectraprep.numerics.linalg.Penalty;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Least squares with a penalty on second differences.
 *
 * @param lambda the weight of the penalty; larger is smoother
 */
public record WhittakerSmoother(double lambda) implements PreparedStep, AlongSpectrum {
  public WhittakerSmoother {
    // Beyond this, rounding error swamps the data in the system.
    Require.that(lambda > 0 && lambda <= 1e12, "lambda", "greater than 0 and at most 1e12", lambda);
  }

  @Override
  public int minimumChannels() {
    return 3;
  }

  @Override
  public SpectrumStep preparedFor(Axis axis) {
    double[][] bands = Penalty.ofCurvature(lambda).bands(axis.size());
    Arrays.setAll(bands[0], c -> bands[0][c] + 1);
    BandedCholesky system = new BandedCholesky(bands);
    return (tile, context) -> {
      Tile smooth = tile.copy();
      system.solveColumns(smooth.rows(), smooth.width());
      return smooth;
    };
  }
}
