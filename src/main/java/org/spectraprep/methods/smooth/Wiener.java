package org.spectraprep.methods.smooth;

import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.PerSpectrum;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Require;

/**
 * Keeps of each frequency the share of its power that is above the noise.
 *
 * @param noise the noise's standard deviation, or 0 to estimate it from each spectrum
 */
public record Wiener(double noise) implements PerSpectrum, AlongSpectrum {
  /** One bin's power is as uncertain as it is large, so this many on either side are pooled. */
  private static final int POOLED_BINS = 7;

  public Wiener {
    Require.nonNegative("noise", noise);
  }

  @Override
  public int minimumChannels() {
    return 16;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] sd = WhiteNoise.of(spectrum, noise);
    double[] period = Ends.periodic(spectrum.values(), 64);
    int length = period.length;
    Fourier transform = Fourier.of(period, length);
    double noisePower = Vectors.dot(sd, sd) / sd.length * length * (2 * POOLED_BINS + 1);
    double[] gains = new double[length];
    gains[0] = 1;
    for (int bin = 1; bin <= length / 2; bin++) {
      double power = 0;
      for (int near = bin - POOLED_BINS; near <= bin + POOLED_BINS; near++) {
        power += transform.power(Math.abs(near));
      }
      gains[bin] = power > noisePower ? 1 - noisePower / power : 0;
      gains[length - bin] = gains[bin];
    }
    return transform.convolved(new Fourier(gains, new double[length]), spectrum.values().length);
  }
}
