package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Cholesky;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * A sample of spectra on one stretch, as mixtures of a few shapes.
 *
 * @param scores as {@code [spectrum][shape]}
 * @param weights one over each spectrum's noise variance, which is 1 for a typical one
 */
record LowRankSet(double[][] shapes, double[][] scores, double[] weights) {
  int rank() {
    return shapes.length;
  }

  int count() {
    return scores.length;
  }

  /** With only the first shapes. */
  LowRankSet leading(int count) {
    return new LowRankSet(
        Arrays.copyOf(shapes, count),
        Arrays.stream(scores).map(row -> Arrays.copyOf(row, count)).toArray(double[][]::new),
        weights);
  }

  double[] meanScores() {
    double[] mean = new double[rank()];
    Matrices.addCombination(Vectors.times(1 / Vectors.sum(weights), weights), scores, mean);
    return mean;
  }

  /** The weighted sums of products of the scores, measured from an origin. */
  double[][] scatter(double[] origin) {
    double[][] scatter = new double[rank()][rank()];
    double[] offset = new double[rank()];
    for (int p = 0; p < count(); p++) {
      Rows.subtract(scores[p], origin, offset, rank());
      for (int k = 0; k < rank(); k++) {
        Rows.addScaled(weights[p] * offset[k], offset, scatter[k], rank());
      }
    }
    return scatter;
  }

  /** For each spectrum, a quantity that is given for each shape and adds up as they do. */
  double[] each(double[] perShape) {
    return Arrays.stream(scores).mapToDouble(row -> Vectors.dot(row, perShape)).toArray();
  }

  /** A point for each spectrum, as far from the others as their mixtures of these parts are. */
  double[][] coordinates(double[][] parts) {
    Eigenpairs metric =
        Eigenpairs.of(Matrices.times(parts, Transpose.of(parts, parts[0].length), rank()));
    double[][] axes = new double[rank()][];
    Arrays.setAll(
        axes, k -> Vectors.times(Math.sqrt(Math.max(0, metric.values()[k])), metric.vectors()[k]));
    return Matrices.times(scores, Transpose.of(axes, rank()), rank());
  }

  /** The same mixtures of the shapes that fit the measured spectra best, noise and all. */
  LowRankSet refitted(double[][] spectra, OpenStretch stretch) {
    Cholesky normal = new Cholesky(scatter(new double[rank()]));
    double[][] fitted = new double[rank()][stretch.size()];
    for (int p = 0; p < count(); p++) {
      double[] shares = normal.solve(scores[p]);
      double[] spectrum = stretch.cut(spectra[p]);
      for (int k = 0; k < rank(); k++) {
        Rows.addScaled(weights[p] * shares[k], spectrum, fitted[k], spectrum.length);
      }
    }
    return new LowRankSet(fitted, scores, weights);
  }
}
