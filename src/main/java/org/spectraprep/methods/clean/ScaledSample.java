package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/**
 * Spectra divided by their noise, channel by channel and spectrum by spectrum, so that noise has
 * one size throughout and its components have a known limit.
 *
 * @param spectra as measured
 * @param channelSd the noise of a typical spectrum
 * @param spectrumSd each spectrum's noise, as a multiple of that
 */
record ScaledSample(double[][] spectra, Noise noise, double[] channelSd, double[] spectrumSd) {
  static ScaledSample of(double[][] spectra, Noise noise) {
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
    return new ScaledSample(
        spectra,
        noise,
        Arrays.stream(smooth).map(v -> typical * Math.sqrt(v)).toArray(),
        spectrumSd);
  }

  int count() {
    return spectra.length;
  }

  int channels() {
    return channelSd.length;
  }

  /** The leading right singular vectors, with the squares of their singular values. */
  Eigenpairs components(int most, StepContext context) {
    return Eigenpairs.leading(
        vector -> {
          context.stopIfCancelled();
          double[] dual = overNoise(vector);
          double[] product = new double[vector.length];
          for (int p = 0; p < spectra.length; p++) {
            double score = Vectors.dot(spectra[p], dual) / (spectrumSd[p] * spectrumSd[p]);
            Rows.addScaled(score, spectra[p], product, product.length);
          }
          return overNoise(product);
        },
        channels(),
        Math.min(most, count()));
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
