package org.spectraprep.methods.smooth;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.spectra.Require;

/**
 * Replaces each value by the median of a window around it.
 *
 * @param window the odd number of channels in the moving window
 */
public record MovingMedian(int window) implements PerSpectrum, AlongSpectrum {
  public MovingMedian {
    Require.oddWindow("window", window);
  }

  @Override
  public int minimumChannels() {
    return window;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    return RunningMedian.inside(Ends.pad(spectrum.values(), window / 2), window / 2);
  }
}
