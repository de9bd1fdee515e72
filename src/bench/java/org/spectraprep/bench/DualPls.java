package org.spectraprep.bench;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** Partial least squares for one target, from the dot products of the samples alone. */
final class DualPls {
  private DualPls() {}

  /** Each sample's dot product with each of the first {@code training}. */
  static double[][] products(List<double[]> samples, int training) {
    return samples.stream()
        .map(
            sample ->
                samples.stream()
                    .limit(training)
                    .mapToDouble(other -> Vectors.dot(sample, other))
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * Predictions for every sample with 1, 2, ... components, as {@code [components - 1][sample]}.
   *
   * @param training the samples to fit; no other's target is read
   */
  static double[][] predict(double[][] products, double[] targets, int[] training, int components) {
    double[] fit = new double[products.length];
    Arrays.fill(fit, mean(targets, training));
    double[][] scores = new double[components][];
    double[][] predictions = new double[components][];
    for (int k = 0; k < components; k++) {
      double[] residual = new double[products[0].length];
      Arrays.stream(training).forEach(i -> residual[i] = targets[i] - fit[i]);
      double[] raw =
          Arrays.stream(products).mapToDouble(row -> Vectors.dot(row, residual)).toArray();
      double center = mean(raw, training);
      double[] score = Arrays.stream(raw).map(v -> v - center).toArray();
      for (int j = 0; j < k; j++) {
        Rows.addScaled(-dot(score, scores[j], training), scores[j], score, score.length);
      }
      scores[k] = Vectors.times(1 / Math.sqrt(dot(score, score, training)), score);
      Rows.addScaled(dot(scores[k], residual, training), scores[k], fit, fit.length);
      predictions[k] = fit.clone();
    }
    return predictions;
  }

  private static double mean(double[] values, int[] samples) {
    return Arrays.stream(samples).mapToDouble(i -> values[i]).average().orElseThrow();
  }

  private static double dot(double[] a, double[] b, int[] samples) {
    double sum = 0;
    for (int i : samples) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
