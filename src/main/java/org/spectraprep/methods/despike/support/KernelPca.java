package org.spectraprep.methods.despike.support;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;

/** Principal components under a Gaussian kernel, and the spectra that best go with their scores. */
public final class KernelPca {
  private final double[] mean;

  /** Less the mean, so that distances do not drown in rounding. */
  private final double[][] landmarks;

  private final double[] squares;
  private final double squaredWidth;
  private final double[] kernelMeans;
  private final Eigenpairs pairs;
  private final double[][] loadings;

  /** Quadratic in the size of the sample. */
  public KernelPca(Tile sample, int components, StepContext context) {
    int count = sample.width();
    mean =
        Arrays.stream(sample.rows()).mapToDouble(row -> Arrays.stream(row).sum() / count).toArray();
    landmarks =
        IntStream.range(0, count)
            .mapToObj(p -> centered(sample.spectrum(p), mean))
            .toArray(double[][]::new);
    squares = Arrays.stream(landmarks).mapToDouble(x -> Vectors.dot(x, x)).toArray();
    double[][] distances = new double[count][];
    for (int p = 0; p < count; p++) {
      context.stopIfCancelled();
      distances[p] = squaredDistances(landmarks[p], landmarks, squares);
    }
    double width =
        Robust.median(Arrays.stream(distances).flatMapToDouble(Arrays::stream).toArray());
    squaredWidth = width > 0 ? width : Double.POSITIVE_INFINITY;
    double[][] kernel = Arrays.stream(distances).map(this::kernel).toArray(double[][]::new);
    double[] means = Rows.columnMeans(kernel, count);
    kernelMeans = means;
    double[][] doublyCentered =
        Arrays.stream(kernel).map(row -> doublyCentered(row, means)).toArray(double[][]::new);
    pairs =
        Eigenpairs.leading(
            vector -> Rows.columnDots(doublyCentered, vector, count), count, components);
    // The sample's scores are the orthonormal eigenvectors, so regression on them is a product.
    loadings = Matrices.times(pairs.vectors(), landmarks, mean.length);
  }

  public double[][] loadings() {
    return loadings;
  }

  /** From a spectrum to each one of the sample. */
  public double[] squaredDistances(double[] y) {
    return squaredDistances(centered(y, mean), landmarks, squares);
  }

  /** The spectrum that goes with the scores of one at these distances. */
  public double[] reconstruct(double[] squaredDistances) {
    double[] row = doublyCentered(kernel(squaredDistances), kernelMeans);
    double[] scores = new double[loadings.length];
    Arrays.setAll(scores, k -> Vectors.dot(row, pairs.vectors()[k]) / pairs.values()[k]);
    double[] spectrum = mean.clone();
    Matrices.addCombination(scores, loadings, spectrum);
    return spectrum;
  }

  private double[] kernel(double[] squaredDistances) {
    return Arrays.stream(squaredDistances).map(d -> Math.exp(-d / (2 * squaredWidth))).toArray();
  }

  private static double[] squaredDistances(double[] x, double[][] others, double[] theirSquares) {
    double square = Vectors.dot(x, x);
    return IntStream.range(0, others.length)
        .mapToDouble(p -> Math.max(0, square + theirSquares[p] - 2 * Vectors.dot(x, others[p])))
        .toArray();
  }

  private static double[] doublyCentered(double[] row, double[] means) {
    double[] centered = centered(row, means);
    double level = Arrays.stream(centered).sum() / centered.length;
    return Arrays.stream(centered).map(v -> v - level).toArray();
  }

  private static double[] centered(double[] values, double[] means) {
    double[] centered = new double[values.length];
    Rows.subtract(values, means, centered, values.length);
    return centered;
  }
}
