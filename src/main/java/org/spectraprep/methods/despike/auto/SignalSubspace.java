package org.spectraprep.methods.despike.auto;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.WhitenedSvd;

/**
 * The singular vectors of some spectra that stand clear of the noise, once that is of one size
 * everywhere.
 *
 * @param loadings orthonormal once each channel is divided by its scale
 * @param scales each channel's typical noise sd
 * @param largestScores the most that a spectrum has of each loading
 * @param leverages each spectrum's share in its own fit
 */
record SignalSubspace(
    double[][] loadings, double[] scales, double[] largestScores, double[] leverages) {
  /**
   * More would absorb spikes; what single bands do on their own is left to {@link LocalCovariance}.
   */
  private static final int MAX_SHAPES = 20;

  /** On a short spectrum, more shapes than this would fit single channels. */
  private static final int CHANNELS_PER_SHAPE = 6;

  /**
   * How far above the largest eigenvalue of pure noise a shape must stand, as the noise level is
   * itself an estimate.
   */
  private static final double NOISE_MARGIN = 1.15;

  static SignalSubspace none(int channels) {
    return new SignalSubspace(new double[0][], new double[channels], new double[0], new double[0]);
  }

  static SignalSubspace of(
      double[][] spectra, NoiseModel noise, int mostShapes, StepContext context) {
    int count = spectra.length;
    int channels = spectra[0].length;
    WhitenedSvd svd = WhitenedSvd.of(spectra, noise);
    Eigenpairs pairs =
        svd.leading(
            Math.min(mostShapes, Math.min(MAX_SHAPES, channels / CHANNELS_PER_SHAPE)),
            context::stopIfCancelled);
    double edge = NOISE_MARGIN * svd.noiseEdge();
    int rank = (int) Arrays.stream(pairs.values()).filter(value -> value > edge).count();
    double[] largest = new double[rank];
    double[] leverages = new double[count];
    for (int p = 0; p < count; p++) {
      for (int k = 0; k < rank; k++) {
        double score = Vectors.dot(svd.whitened()[p], pairs.vectors()[k]);
        leverages[p] += score * score / pairs.values()[k];
        largest[k] = Math.max(largest[k], Math.abs(score) * svd.spectrumSd()[p]);
      }
    }
    return new SignalSubspace(
        Arrays.copyOf(pairs.vectors(), rank), svd.channelSd(), largest, leverages);
  }
}
