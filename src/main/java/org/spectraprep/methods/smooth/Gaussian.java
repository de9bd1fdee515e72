package org.spectraprep.methods.smooth;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LinearStep;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * A moving mean with Gaussian weights.
 *
 * @param sigma the weights' standard deviation, in channels
 */
public record Gaussian(double sigma) implements LinearStep, AlongSpectrum {
  public Gaussian {
    Require.between("sigma", sigma, 0.2, 1000);
  }

  @Override
  public LinearFilter filterFor(Axis axis) {
    return new GaussianFilter(sigma).over(axis.size());
  }
}
