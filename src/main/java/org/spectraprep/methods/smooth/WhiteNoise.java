package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseModel;

/** The noise level that the adaptive smoothers go by. */
final class WhiteNoise {
  /** Noise alone strays this many standard deviations in 1 of 2,000 channels. */
  static final double SIGNIFICANT = 3.5;

  private WhiteNoise() {}

  /**
   * The standard deviation at each channel: the one given or, for 0, that of the spectrum's level.
   */
  static double[] of(Spectrum spectrum, double given) {
    double[] values = spectrum.values();
    double[] noise =
        given > 0
            ? Arrays.stream(values).map(v -> given).toArray()
            : NoiseModel.of(values).sd(new GaussianFilter(1.5).apply(values));
    spectrum.measure("noise", Vectors.norm(noise) / Math.sqrt(noise.length));
    return noise;
  }

  /**
   * Gives a fit back what it missed by more than noise explains, such as the top of a sharp band.
   */
  static void restoreMissed(double[] values, double[] fit, double[] noise) {
    for (int c = 0; c < fit.length; c++) {
      double limit = SIGNIFICANT * noise[c];
      double missed = values[c] - fit[c];
      fit[c] += Math.abs(missed) > limit ? missed - limit * limit / missed : 0;
    }
  }
}
