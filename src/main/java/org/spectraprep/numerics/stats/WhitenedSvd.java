package org.spectraprep.numerics.stats;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * Spectra divided by their noise, channel by channel and spectrum by spectrum, and their singular
 * vectors. Noise then has one size throughout, so its singular values have a known limit.
 *
 * @param whitened as {@code [spectrum][channel]}
 * @param channelSd the noise of a typical spectrum
 * @param spectrumSd each spectrum's noise, as a multiple of that
 */
public record WhitenedSvd(double[][] whitened, double[] channelSd, double[] spectrumSd) {
  public static WhitenedSvd of(double[][] spectra, NoiseModel noise) {
    int count = spectra.length;
    int channels = spectra[0].length;
    double[] channelSd = new double[channels];
    // The rows hold the variances until the scales are known.
    double[][] rows = new double[count][channels];
    for (int p = 0; p < count; p++) {
      noise.variances(spectra[p], rows[p], channels);
      Rows.add(rows[p], channelSd, channels);
    }
    double[] overVariance = Arrays.stream(channelSd).map(sum -> count / sum).toArray();
    double[] overSd = Arrays.stream(overVariance).map(Math::sqrt).toArray();
    Arrays.setAll(channelSd, c -> 1 / overSd[c]);
    double[] spectrumSd = new double[count];
    for (int p = 0; p < count; p++) {
      spectrumSd[p] = Math.sqrt(Vectors.dot(rows[p], overVariance) / channels);
      Rows.multiply(spectra[p], overSd, rows[p], channels);
      Rows.scale(1 / spectrumSd[p], rows[p], rows[p], channels);
    }
    return new WhitenedSvd(rows, channelSd, spectrumSd);
  }

  /**
   * The leading right singular vectors, with the squares of their singular values.
   *
   * @param checkpoint runs before each pass over the spectra, and may throw to cancel
   */
  public Eigenpairs leading(int count, Runnable checkpoint) {
    return Eigenpairs.leading(
        vector -> {
          checkpoint.run();
          double[] product = new double[vector.length];
          for (double[] spectrum : whitened) {
            Rows.addScaled(Vectors.dot(spectrum, vector), spectrum, product, product.length);
          }
          return product;
        },
        channelSd.length,
        count);
  }

  /** The largest squared singular value that white noise gives, by the Marchenko-Pastur law. */
  public double noiseEdge() {
    return Math.pow(Math.sqrt(whitened.length) + Math.sqrt(channelSd.length), 2);
  }
}
