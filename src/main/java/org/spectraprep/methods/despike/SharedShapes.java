package org.spectraprep.methods.despike;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.Matrices;
import org.spectraprep.numerics.NoiseModel;
import org.spectraprep.numerics.Rows;

/** The shapes that the spectra of a set have in common, and their noise. There may be no shapes. */
final class SharedShapes {
  private final NoiseModel noise;
  private final Restlessness restlessness;
  private final double[] largestScores;

  /** As {@code [shape][channel]}: the shapes, and the weights that give their scores. */
  private final double[][] shapes;

  private final double[][] weights;
  private final double[][] shapesByChannel;
  private final double[] residualShare;

  /**
   * @param loadings orthonormal once each channel is divided by its scale
   * @param largestScores how much of each shape a spectrum may plausibly have
   */
  SharedShapes(
      double[][] loadings,
      double[] scales,
      double[] largestScores,
      NoiseModel noise,
      Restlessness restlessness) {
    this.noise = noise;
    this.restlessness = restlessness;
    this.largestScores = largestScores;
    int n = scales.length;
    shapes = new double[loadings.length][n];
    weights = new double[loadings.length][n];
    residualShare = new double[n];
    for (int c = 0; c < n; c++) {
      double absorbed = 0;
      for (int k = 0; k < loadings.length; k++) {
        shapes[k][c] = loadings[k][c] * scales[c];
        weights[k][c] = loadings[k][c] / scales[c];
        absorbed += loadings[k][c] * loadings[k][c];
      }
      residualShare[c] = Math.max(0.25, 1 - absorbed);
    }
    shapesByChannel = Matrices.transpose(shapes, n);
  }

  static SharedShapes none(NoiseModel noise, int channels) {
    return new SharedShapes(
        new double[0][], new double[channels], new double[0], noise, Restlessness.none(channels));
  }

  int count() {
    return shapes.length;
  }

  NoiseModel noise() {
    return noise;
  }

  Restlessness restlessness() {
    return restlessness;
  }

  double[] at(int channel) {
    return shapesByChannel[channel];
  }

  double largestScore(int shape) {
    return largestScores[shape];
  }

  double variance(int channel, double level) {
    return restlessness.factor(channel) * noise.variance(level);
  }

  double[] spectrum(double[] scores) {
    double[] spectrum = new double[residualShare.length];
    Matrices.addCombination(scores, shapes, spectrum);
    return spectrum;
  }

  /** What the shapes leave unexplained in a spectrum. */
  double[] residual(double[] y) {
    double[] residual =
        spectrum(Arrays.stream(weights).mapToDouble(row -> Matrices.dot(row, y)).toArray());
    Rows.subtract(y, residual, residual, y.length);
    return residual;
  }

  /** The same for every column of a tile. */
  double[][] residuals(double[][] rows) {
    int width = rows[0].length;
    double[][] scores = Matrices.times(weights, rows, width);
    double[][] residuals = new double[rows.length][width];
    for (int c = 0; c < rows.length; c++) {
      Matrices.addCombination(shapesByChannel[c], scores, residuals[c]);
      Rows.subtract(rows[c], residuals[c], residuals[c], width);
    }
    return residuals;
  }

  /** The prominence of each channel of a residual, in noise sd; 0 where it is negative. */
  double[] prominences(double[] y, double[] residual) {
    double[] scores = new double[y.length];
    for (int c = 0; c < y.length; c++) {
      double height = Math.max(0, Prominence.at(residual, c));
      scores[c] = height / Math.sqrt(residualShare[c] * variance(c, y[c] - height));
    }
    return scores;
  }

  /**
   * The columns in which some channel, other than the skipped ones, is prominent enough to examine.
   */
  int[] suspects(double[][] rows, boolean[] skipped) {
    int width = rows[0].length;
    double[][] residuals = residuals(rows);
    double[] heights = new double[width];
    double[] variances = new double[width];
    double[] margins = new double[width];
    for (int c = 0; c < rows.length; c++) {
      if (!skipped[c]) {
        Prominence.alongRow(residuals, c, heights);
        Rows.subtract(rows[c], heights, variances, width);
        noise.variances(variances, variances, width);
        keepLargestMargin(
            heights,
            Prominence.SUSPECT * Prominence.SUSPECT * residualShare[c] * restlessness.factor(c),
            variances,
            margins);
      }
    }
    return IntStream.range(0, width).filter(p -> margins[p] > 0).toArray();
  }

  private static void keepLargestMargin(
      double[] heights, double factor, double[] variances, double[] margins) {
    for (int p = 0; p < margins.length; p++) {
      margins[p] = Math.max(margins[p], heights[p] * Math.abs(heights[p]) - factor * variances[p]);
    }
  }
}
