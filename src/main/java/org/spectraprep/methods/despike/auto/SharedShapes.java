package org.spectraprep.methods.despike.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.spectra.Transpose;
import org.spectraprep.spectra.WorkRows;

/** The shapes that the spectra of a set have in common, and their noise. There may be no shapes. */
final class SharedShapes implements SpectrumPrior {
  static final String ALONE =
      "With no other spectrum like it, each was judged by the shape of its peaks; a band under 4 channels wide may be taken for a spike.";

  /** Fewer spectra than this cannot have shown every band that is to be expected. */
  private static final int REPRESENTATIVE = 12;

  private final int examples;
  private final NoiseModel noise;
  private final LocalCovariance localCovariance;
  private final double[] largestScores;

  /** As {@code [shape][channel]}: the shapes, and the weights that give their scores. */
  private final double[][] shapes;

  private final double[][] weights;
  private final double[][] shapesByChannel;
  private final double[] residualShare;

  SharedShapes(SignalSubspace parts, NoiseModel noise, LocalCovariance localCovariance) {
    double[][] loadings = parts.loadings();
    double[] scales = parts.scales();
    examples = parts.leverages().length;
    this.noise = noise;
    this.localCovariance = localCovariance;
    largestScores = parts.largestScores();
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
      // A channel with a shape nearly to itself keeps half its noise sd, lest all be suspect.
      residualShare[c] = Math.max(0.25, 1 - absorbed);
    }
    shapesByChannel = Transpose.of(shapes, n);
  }

  static SharedShapes none(NoiseModel noise, int channels) {
    return new SharedShapes(SignalSubspace.none(channels), noise, LocalCovariance.none(channels));
  }

  int count() {
    return shapes.length;
  }

  boolean isRepresentative() {
    return count() > 0 && examples >= REPRESENTATIVE;
  }

  @Override
  public SharedShapes shapesFor(int pixel, StepContext context) {
    return this;
  }

  @Override
  public String describe() {
    return count() == 0
        ? ALONE
        : "Each spectrum was compared with its neighbours and with "
            + count()
            + (count() == 1 ? " shape" : " shapes")
            + " learned from "
            + examples
            + " spectra.";
  }

  @Override
  public NoiseModel noise() {
    return noise;
  }

  LocalCovariance localCovariance() {
    return localCovariance;
  }

  double[] shape(int index) {
    return shapes[index];
  }

  /** The value of each shape at a channel. */
  double[] at(int channel) {
    return shapesByChannel[channel];
  }

  double largestScore(int shape) {
    return largestScores[shape];
  }

  double variance(int channel, double level) {
    return localCovariance.factor(channel) * noise.variance(level);
  }

  double[] spectrum(double[] scores) {
    double[] spectrum = new double[residualShare.length];
    Matrices.addCombination(scores, shapes, spectrum);
    return spectrum;
  }

  /** What the shapes leave unexplained in a spectrum. */
  double[] residual(double[] y) {
    double[] residual =
        spectrum(Arrays.stream(weights).mapToDouble(row -> Vectors.dot(row, y)).toArray());
    Rows.subtract(y, residual, residual, y.length);
    return residual;
  }

  /** The same for every column of a tile. */
  double[][] residuals(double[][] rows) {
    int width = rows[0].length;
    double[][] scores = Matrices.times(weights, rows, width);
    double[][] residuals = WorkRows.zeros(rows.length, width);
    for (int c = 0; c < rows.length; c++) {
      Matrices.addCombination(shapesByChannel[c], scores, residuals[c]);
      Rows.subtract(rows[c], residuals[c], residuals[c], width);
    }
    return residuals;
  }

  /** The prominence of each channel of a residual, in noise sd; 0 where it is not suspect. */
  double[] prominences(double[] y, double[] residual) {
    double[] scores = new double[y.length];
    for (int c = 0; c < y.length; c++) {
      double height = Prominence.at(residual, c);
      double variance = residualShare[c] * variance(c, y[c] - height);
      if (height * Math.abs(height) > Prominence.SUSPECT * Prominence.SUSPECT * variance) {
        scores[c] = height / Math.sqrt(variance);
      }
    }
    return scores;
  }

  @Override
  public int[] suspects(double[][] rows, boolean[] skipped) {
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
            Prominence.SUSPECT * Prominence.SUSPECT * residualShare[c] * localCovariance.factor(c),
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
