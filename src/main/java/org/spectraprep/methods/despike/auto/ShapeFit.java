package org.spectraprep.methods.despike.auto;

import java.util.Arrays;
import org.spectraprep.methods.despike.support.ConditionalNormal;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;

/** One spectrum as a sum of the shared shapes, fitted so that its narrow peaks have no say. */
final class ShapeFit {
  /**
   * Below the bar for a suspect, as leaving a sound channel out of the fit costs next to nothing.
   */
  private static final double OUTLIER_SD = 4;

  /** Widens the forecast's variance, which would otherwise take the learned shapes as exact. */
  private static final double CAUTION = 1.5;

  private final SharedShapes shapes;
  private final double[] y;
  private final double loudness;
  private final double[] weights;
  private final double[][] normal;
  private final double[] moments;

  /** What the rest of a spectrum says of a stretch of it. */
  record Forecast(double[] mean, double[][] covariance) {}

  ShapeFit(SharedShapes shapes, double[] spectrum, double[] residual) {
    this.shapes = shapes;
    y = spectrum.clone();
    weights = new double[y.length];
    double[] roughness = new double[y.length];
    for (int c = 0; c < y.length; c++) {
      double height = Math.max(0, Prominence.at(residual, c));
      double variance = shapes.variance(c, y[c] - height);
      weights[c] =
          1
              / (height * height > OUTLIER_SD * OUTLIER_SD * variance
                  ? variance + 100 * height * height
                  : variance);
      roughness[c] = Math.abs(Prominence.roughness(residual, c)) / Math.sqrt(variance);
    }
    loudness = Math.max(1, Robust.MAD_TO_SD * Robust.median(roughness) - 2 / Math.sqrt(y.length));
    int rank = shapes.count();
    normal = new double[rank][rank];
    moments = new double[rank];
    double[] weighted = new double[y.length];
    for (int k = 0; k < rank; k++) {
      Rows.multiply(weights, shapes.shape(k), weighted, y.length);
      moments[k] = Vectors.dot(weighted, y);
      for (int j = 0; j <= k; j++) {
        normal[k][j] = Vectors.dot(weighted, shapes.shape(j));
        normal[j][k] = normal[k][j];
      }
      normal[k][k] += Math.pow(loudness / shapes.largestScore(k), 2);
    }
  }

  /** This spectrum's noise as a multiple of the set's; 1 or more. */
  double loudness() {
    return loudness;
  }

  double variance(double level) {
    return loudness * loudness * shapes.noise().variance(level);
  }

  double[][] modes(int from, int size) {
    return shapes.localCovariance().modes(from, size);
  }

  double[] residual() {
    double[] residual = shapes.spectrum(ConditionalNormal.of(normal, moments).solve(moments));
    Rows.subtract(y, residual, residual, y.length);
    return residual;
  }

  Forecast forecast(int from, int to) {
    double[][] outside = Arrays.stream(normal).map(double[]::clone).toArray(double[][]::new);
    double[] outsideMoments = moments.clone();
    leaveOut(from, to, outside, outsideMoments);
    ConditionalNormal scores = ConditionalNormal.of(outside, outsideMoments);
    int size = to - from;
    double[] mean = new double[size];
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      mean[i] = scores.alongValues(shapes.at(from + i));
      double[] spread = scores.solve(shapes.at(from + i));
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = CAUTION * loudness * loudness * Vectors.dot(spread, shapes.at(from + j));
        covariance[j][i] = covariance[i][j];
      }
    }
    return new Forecast(mean, covariance);
  }

  private void leaveOut(int from, int to, double[][] matrix, double[] vector) {
    int rank = vector.length;
    for (int c = from; c < to; c++) {
      double[] row = shapes.at(c);
      for (int k = 0; k < rank; k++) {
        double factor = -weights[c] * row[k];
        Rows.addScaled(factor, row, matrix[k], rank);
        vector[k] += factor * y[c];
      }
    }
  }
}
