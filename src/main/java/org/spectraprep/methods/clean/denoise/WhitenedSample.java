package org.spectraprep.methods.clean.denoise;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.numerics.stats.WhitenedSvd;
import org.spectraprep.spectra.Transpose;

/**
 * Spectra divided by their noise, channel by channel and spectrum by spectrum, so that noise has
 * one size throughout and its components have a known limit.
 *
 * @param spectra as measured
 * @param channelSd the noise of a typical spectrum
 * @param spectrumSd each spectrum's noise, as a multiple of that
 */
public record WhitenedSample(
    double[][] spectra, SetNoise noise, double[] channelSd, double[] spectrumSd) {
  static WhitenedSample of(double[][] spectra, SetNoise noise) {
    int channels = spectra[0].length;
    double[] channelVariance = new double[channels];
    double[] spectrumSd = new double[spectra.length];
    for (int p = 0; p < spectra.length; p++) {
      double[] variances = noise.variances(spectra[p]);
      double mean = Vectors.sum(variances) / channels;
      spectrumSd[p] = Math.sqrt(mean) * noise.excess(spectra[p], variances);
      Rows.addScaled(1 / (mean * spectra.length), variances, channelVariance, channels);
    }
    double typical = Robust.median(spectrumSd);
    Rows.scale(1 / typical, spectrumSd, spectrumSd, spectra.length);
    double[] smooth = GaussianFilter.mirrored(1).apply(channelVariance);
    return new WhitenedSample(
        spectra,
        noise,
        Arrays.stream(smooth).map(v -> typical * Math.sqrt(v)).toArray(),
        spectrumSd);
  }

  public int count() {
    return spectra.length;
  }

  public int channels() {
    return channelSd.length;
  }

  /** The leading right singular vectors, with the squares of their singular values. */
  Eigenpairs components(int most, StepContext context) {
    double[][] whitened = new double[count()][];
    Arrays.setAll(whitened, p -> Vectors.times(1 / spectrumSd[p], overNoise(spectra[p])));
    return new WhitenedSvd(whitened, channelSd, spectrumSd)
        .leading(Math.min(most, count()), context::stopIfCancelled);
  }

  /** The largest eigenvalue that noise alone would give, by the Marchenko-Pastur law. */
  double noiseEdge() {
    return Math.pow(
        Math.sqrt(Math.max(1, noise.correlation().power(0)) * count()) + Math.sqrt(channels()), 2);
  }

  /**
   * The coordinates of each spectrum along unit vectors of the scaled channels, [spectrum][vector].
   */
  double[][] scores(double[][] vectors) {
    double[][] duals = Arrays.stream(vectors).map(this::overNoise).toArray(double[][]::new);
    return Matrices.times(spectra, Transpose.of(duals, channels()), vectors.length);
  }

  /** The mean spectrum. */
  public double[] mean() {
    double[] mean = new double[channels()];
    for (double[] spectrum : spectra) {
      Rows.addScaled(1.0 / count(), spectrum, mean, mean.length);
    }
    return mean;
  }

  double[] overNoise(double[] values) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, c -> values[c] / channelSd[c]);
    return scaled;
  }

  double[] timesNoise(double[] values) {
    double[] scaled = new double[values.length];
    Rows.multiply(values, channelSd, scaled, values.length);
    return scaled;
  }
}
