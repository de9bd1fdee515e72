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
 * @param scope over how much of the spectrum the power is measured
 */
public record Wiener(double noise, Scope scope) implements PerSpectrum, AlongSpectrum {
  /** One bin's power is as uncertain as it is large, so this many on either side are pooled. */
  private static final int POOLED_BINS = 7;

  /** In channels: room to lead the end of a spectrum smoothly back to its start. */
  private static final int MARGIN = 64;

  /** A filter that lets this share of the noise's power through has hardly smoothed. */
  private static final double IDLE = 0.6;

  /** Where the power is measured. */
  public enum Scope {
    /** The whole spectrum, unless that would leave most of the noise. */
    AUTO,
    /**
     * The whole spectrum: the classical filter, which one strong sharp band holds open everywhere.
     */
    WHOLE,
    /** Overlapping frames of 64 channels, each with its own noise. */
    LOCAL
  }

  public Wiener {
    Require.nonNegative("noise", noise);
  }

  /** With the automatic scope. */
  public Wiener(double noise) {
    this(noise, Scope.AUTO);
  }

  @Override
  public int minimumChannels() {
    return 16;
  }

  @Override
  public double[] process(Spectrum spectrum) {
    double[] values = spectrum.values();
    double[] sd = WhiteNoise.of(spectrum, noise);
    if (scope == Scope.LOCAL) {
      return WienerFrames.filter(values, sd, noise == 0);
    }
    double[] period = Ends.periodic(values, MARGIN);
    Fourier transform = Fourier.of(period, period.length);
    double noisePerBin = Vectors.dot(sd, sd) / sd.length * period.length;
    Fourier gains = WienerFrames.gains(transform, bin -> noisePerBin, POOLED_BINS);
    if (scope == Scope.AUTO && Vectors.dot(gains.real(), gains.real()) > IDLE * period.length) {
      spectrum.flag("were filtered locally, as their sharp bands would have let the noise through");
      return WienerFrames.filter(values, sd, noise == 0);
    }
    return transform.convolved(gains, values.length);
  }
}
