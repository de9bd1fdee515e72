package org.spectraprep.methods.analyze.peaks;

import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/**
 * What a set of spectra shows of the noise under one model.
 *
 * @param gain the variance that each unit of a peak's intensity adds, as shot noise does
 * @param correlation the factor by which noise shared between channels raises a fit's variances
 * @param perBend the variance for a second difference of variance 1; 0 if the set is too small to
 *     tell
 * @param denoised whether the residual no longer shows the noise
 * @param minHeights for each peak of denoised spectra, the height that noise no longer reaches
 */
record FitNoise(
    double gain, double correlation, double perBend, boolean denoised, double[] minHeights) {
  static final FitNoise WHITE = new FitNoise(0, 1, 0, false, new double[0]);

  /** The variance beside the peaks is at least this share of the mean, so no weight runs away. */
  private static final double MIN_FLOOR = 0.02;

  private static final int FLOOR_STEPS = 3;

  /** However smooth a residual, it is taken for this many independent channels. */
  private static final int MIN_INDEPENDENT = 16;

  double minHeight(int peak) {
    return peak < minHeights.length ? minHeights[peak] : 0;
  }

  /**
   * The squared noise in each channel of a residual. A shape that is a little off leaves more than
   * noise, but does not make the results scatter; second differences hardly see it.
   */
  double[] squares(double[] residual) {
    double[] plain = new double[residual.length];
    Rows.multiply(residual, residual, plain, plain.length);
    double[] bends = new double[residual.length];
    for (int c = 1; c < bends.length - 1; c++) {
      double bend = residual[c - 1] - 2 * residual[c] + residual[c + 1];
      bends[c] = perBend * bend * bend;
    }
    // Chance moves the ratio of the sums by one over the root of the channels.
    double chance = 1 + 3 / Math.sqrt(residual.length);
    return perBend > 0 && Vectors.sum(plain) > chance * Vectors.sum(bends) ? bends : plain;
  }

  /**
   * One over each channel's sd. The variance beside the peaks differs from spectrum to spectrum,
   * and is set so that the weighted residual has the size of noise.
   *
   * @param present 1 for each channel that was measured, else 0
   */
  double[] rootWeights(double[] signal, double[] squares, double[] present, int freedom) {
    double mean = Vectors.sum(squares) / freedom;
    if (!(mean > 0)) {
      return present;
    }
    double[] weights = new double[signal.length];
    double floor = mean;
    for (int step = 0; step < FLOOR_STEPS; step++) {
      weigh(signal, floor, weights);
      floor =
          Math.max(
              MIN_FLOOR * mean, floor * Math.pow(Vectors.dot(squares, weights) / freedom, 1.5));
    }
    weigh(signal, floor, weights);
    for (int c = 0; c < weights.length; c++) {
      weights[c] = Math.sqrt(weights[c]) * present[c];
    }
    return weights;
  }

  /**
   * The factor on the variance when a peak's presence is judged. A residual that is smooth beyond
   * chance, as a wrong shape or a curved background leaves, could pass for a peak.
   */
  double inflation(double[] residual) {
    double lagged = 0;
    for (int c = 1; c < residual.length; c++) {
      lagged += residual[c] * residual[c - 1];
    }
    double excess = lagged / Vectors.dot(residual, residual) - 2 / Math.sqrt(residual.length);
    double autoregressive = excess > 0 ? (1 + excess) / (1 - excess) : 1;
    return Math.max(
        correlation, Math.min(autoregressive, (double) residual.length / MIN_INDEPENDENT));
  }

  private void weigh(double[] signal, double floor, double[] weights) {
    for (int c = 0; c < weights.length; c++) {
      weights[c] = 1 / (floor + gain * Math.abs(signal[c]));
    }
  }
}
