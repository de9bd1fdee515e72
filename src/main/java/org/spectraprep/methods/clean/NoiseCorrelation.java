package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.spectraprep.numerics.stats.Robust;

/** How alike the noise of channels one and two apart is. Instruments that resample make it so. */
record NoiseCorrelation(double first, double second) {
  static final NoiseCorrelation NONE = new NoiseCorrelation(0, 0);

  /** The median over some spectra of noise. */
  static NoiseCorrelation of(double[][] noise) {
    return new NoiseCorrelation(median(noise, 1), median(noise, 2));
  }

  /**
   * Resampling ties a channel to the next. What reaches further is signal that a fit has missed.
   */
  boolean isOfNoise() {
    return first < 0.6 && second < 0.15;
  }

  /** The noise power at a frequency in cycles per channel, as a share of white noise's. */
  double power(double frequency) {
    double angle = 2 * Math.PI * frequency;
    return Math.max(0.1, 1 + 2 * first * Math.cos(angle) + 2 * second * Math.cos(2 * angle));
  }

  /** The variance of a sum over this many channels of unit noise. */
  double varianceOfSum(int count) {
    return Math.max(
        0.1 * count, count + 2 * first * (count - 1) + 2 * second * Math.max(0, count - 2));
  }

  /** The standard deviation of the step between two channels of unit noise. */
  double stepSd() {
    return Math.sqrt(2 * Math.max(0.02, 1 - first));
  }

  private static double median(double[][] noise, int lag) {
    return Robust.median(Arrays.stream(noise).mapToDouble(spectrum -> at(spectrum, lag)).toArray());
  }

  /** From the signs alone, so that a few bands among the noise do not count. */
  private static double at(double[] noise, int lag) {
    double products = 0;
    for (int c = lag; c < noise.length; c++) {
      products += Math.signum(noise[c]) * Math.signum(noise[c - lag]);
    }
    return Math.sin(Math.PI / 2 * products / (noise.length - lag));
  }
}
