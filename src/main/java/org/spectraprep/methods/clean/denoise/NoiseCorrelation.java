package org.spectraprep.methods.clean.denoise;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.Robust;

/**
 * How alike the noise of nearby channels is. Instruments that resample make it so.
 *
 * @param lags the correlation of channels one, two and more apart
 * @param bendSd the sd of the second difference of noise of sd 1
 */
public record NoiseCorrelation(double[] lags, double bendSd) {
  static final NoiseCorrelation NONE = new NoiseCorrelation(new double[0], Math.sqrt(6));

  /** Enough for an axis that was resampled to four times its channels. */
  private static final int MAX_LAG = 5;

  /** A smaller correlation is within the scatter of its estimate. */
  private static final double SLIGHT = 0.03;

  /** The median over some spectra of noise. */
  static NoiseCorrelation of(double[][] noise) {
    // What reaches further than resampling does is signal that a fit has missed.
    double missed = noise[0].length > 4 * MAX_LAG ? Math.max(0, median(noise, MAX_LAG + 1)) : 0;
    double[] lags =
        IntStream.rangeClosed(1, Math.min(MAX_LAG, noise[0].length / 2))
            .mapToDouble(lag -> (median(noise, lag) - missed) / Math.max(0.1, 1 - missed))
            .takeWhile(correlation -> Math.abs(correlation) > SLIGHT)
            .toArray();
    double[] bends =
        Arrays.stream(noise)
            .mapToDouble(
                spectrum ->
                    Robust.deviation(Vectors.differences(Vectors.differences(spectrum)))
                        / Math.max(1e-3, Robust.deviation(spectrum)))
            .toArray();
    return new NoiseCorrelation(lags, Math.max(0.01, Robust.median(bends)));
  }

  /** The noise power at a frequency in cycles per channel, as a share of white noise's. */
  public double power(double frequency) {
    double power = 1;
    for (int i = 0; i < lags.length; i++) {
      power += 2 * lags[i] * Math.cos(2 * Math.PI * frequency * (i + 1));
    }
    return Math.max(0.1, power);
  }

  /** The variance of a sum over this many channels of unit noise. */
  double varianceOfSum(int count) {
    double variance = count;
    for (int i = 0; i < lags.length; i++) {
      variance += 2 * lags[i] * Math.max(0, count - i - 1);
    }
    return Math.max(0.1 * count, variance);
  }

  /** The standard deviation of the step between two channels of unit noise. */
  double stepSd() {
    return Math.sqrt(2 * Math.max(0.02, 1 - (lags.length == 0 ? 0 : lags[0])));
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
