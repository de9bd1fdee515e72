package org.spectraprep.methods.despike;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.Eigenpairs;
import org.spectraprep.numerics.Matrices;
import org.spectraprep.numerics.NoiseModel;
import org.spectraprep.numerics.Rows;

/**
 * The singular vectors of some spectra that stand clear of the noise, once that is of one size
 * everywhere.
 *
 * @param loadings orthonormal once each channel is divided by its scale
 * @param scales each channel's typical noise sd
 * @param largestScores the most that a spectrum has of each loading
 * @param leverages each spectrum's share in its own fit
 */
record Decomposition(
    double[][] loadings, double[] scales, double[] largestScores, double[] leverages) {
  /**
   * More would absorb spikes; what single bands do on their own is left to {@link Restlessness}.
   */
  private static final int MOST_SHAPES = 20;

  private static final int CHANNELS_PER_SHAPE = 6;

  /** How far above the largest eigenvalue of pure noise a shape must stand. */
  private static final double NOISE_MARGIN = 1.15;

  static Decomposition none(int channels) {
    return new Decomposition(new double[0][], new double[channels], new double[0], new double[0]);
  }

  static Decomposition of(
      double[][] spectra, NoiseModel noise, int mostShapes, StepContext context) {
    int count = spectra.length;
    int channels = spectra[0].length;
    double[] scales = new double[channels];
    double[][] even = new double[count][channels];
    for (int p = 0; p < count; p++) {
      noise.variances(spectra[p], even[p], channels);
      Rows.add(even[p], scales, channels);
    }
    double[] overVariance = Arrays.stream(scales).map(sum -> count / sum).toArray();
    double[] overScale = Arrays.stream(overVariance).map(Math::sqrt).toArray();
    Arrays.setAll(scales, c -> 1 / overScale[c]);
    double[] loudness = new double[count];
    for (int p = 0; p < count; p++) {
      loudness[p] = Math.sqrt(Matrices.dot(even[p], overVariance) / channels);
      Rows.multiply(spectra[p], overScale, even[p], channels);
      Rows.scale(1 / loudness[p], even[p], even[p], channels);
    }
    Eigenpairs pairs =
        leading(
            even,
            Math.min(mostShapes, Math.min(MOST_SHAPES, channels / CHANNELS_PER_SHAPE)),
            context);
    double edge = NOISE_MARGIN * Math.pow(Math.sqrt(count) + Math.sqrt(channels), 2);
    int rank = (int) Arrays.stream(pairs.values()).filter(value -> value > edge).count();
    double[] largest = new double[rank];
    double[] leverages = new double[count];
    for (int p = 0; p < count; p++) {
      for (int k = 0; k < rank; k++) {
        double score = Matrices.dot(even[p], pairs.vectors()[k]);
        leverages[p] += score * score / pairs.values()[k];
        largest[k] = Math.max(largest[k], Math.abs(score) * loudness[p]);
      }
    }
    return new Decomposition(Arrays.copyOf(pairs.vectors(), rank), scales, largest, leverages);
  }

  private static Eigenpairs leading(double[][] spectra, int count, StepContext context) {
    return Eigenpairs.leading(
        vector -> {
          context.stopIfCancelled();
          double[] product = new double[vector.length];
          for (double[] spectrum : spectra) {
            Rows.addScaled(Matrices.dot(spectrum, vector), spectrum, product, product.length);
          }
          return product;
        },
        spectra[0].length,
        count);
  }
}
