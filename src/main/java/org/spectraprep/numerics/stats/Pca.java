package org.spectraprep.numerics.stats;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.WorkRows;

/**
 * The leading principal components of some spectra. Data are {@code rows[channel][spectrum]}, as in
 * a tile, and are left unchanged. The arrays are shared, not copied.
 *
 * @param loadings orthonormal, as {@code loadings[component][channel]}
 * @param variances of the scores, the largest first
 * @param totalVariance summed over all channels, so that the share explained can be told
 */
public record Pca(double[] mean, double[][] loadings, double[] variances, double totalVariance) {
  /** 16 MB of doubles: a few copies still fit a small heap. */
  private static final int SAMPLE_VALUES = 1 << 21;

  /** How many spectra of this length make a sample of about 16 MB. */
  public static int sampleSize(int channels) {
    return Math.max(32, Math.min(4096, SAMPLE_VALUES / channels));
  }

  /**
   * Finds up to {@code components}: fewer where the spectra vary in fewer ways, and none for one
   * spectrum. Time is linear in channels, spectra and components.
   *
   * @param checkpoint called every few milliseconds; it may throw to cancel
   */
  public static Pca of(double[][] rows, int components, Runnable checkpoint) {
    int count = rows[0].length;
    double[] mean = new double[rows.length];
    double[] centered = new double[count];
    double squares = 0;
    for (int c = 0; c < rows.length; c++) {
      // Measured from the first value, so that a constant channel has exactly no variance.
      shift(rows[c], rows[c][0], centered);
      mean[c] = rows[c][0] + Arrays.stream(centered).sum() / count;
      shift(rows[c], mean[c], centered);
      squares += Vectors.dot(centered, centered);
    }
    double freedom = Math.max(1, count - 1);
    Eigenpairs pairs =
        Eigenpairs.leading(
            vector -> {
              checkpoint.run();
              return covarianceTimes(rows, mean, vector, freedom);
            },
            rows.length,
            squares > 0 ? Math.min(components, count - 1) : 0);
    return of(mean, pairs, squares / freedom);
  }

  /**
   * From the eigenpairs of a covariance. Each loading is turned so that its largest entry is
   * positive.
   */
  public static Pca of(double[] mean, Eigenpairs pairs, double totalVariance) {
    for (double[] loading : pairs.vectors()) {
      double extreme =
          Arrays.stream(loading).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
      Rows.scale(Math.signum(extreme), loading, loading, loading.length);
    }
    return new Pca(mean, pairs.vectors(), pairs.values(), totalVariance);
  }

  public int components() {
    return loadings.length;
  }

  /** The first {@code count} components, or all if there are fewer. */
  public Pca leading(int count) {
    int kept = Math.min(count, components());
    return new Pca(
        mean, Arrays.copyOf(loadings, kept), Arrays.copyOf(variances, kept), totalVariance);
  }

  /** The scores of each column, as {@code scores[component][column]}. */
  public double[][] scores(double[][] rows) {
    double[][] scores = Matrices.times(loadings, rows, rows[0].length);
    for (int k = 0; k < scores.length; k++) {
      shift(scores[k], Vectors.dot(loadings[k], mean), scores[k]);
    }
    return scores;
  }

  /** The mean plus the components, for {@code width} columns of scores. */
  public double[][] reconstruct(double[][] scores, int width) {
    double[][] rows = WorkRows.borrow(mean.length, width);
    double[] factors = new double[components()];
    for (int c = 0; c < rows.length; c++) {
      for (int k = 0; k < factors.length; k++) {
        factors[k] = loadings[k][c];
      }
      Arrays.fill(rows[c], mean[c]);
      Matrices.addCombination(factors, scores, rows[c]);
    }
    return rows;
  }

  /** Each column as the components describe it. */
  public double[][] project(double[][] rows) {
    return reconstruct(scores(rows), rows[0].length);
  }

  private static double[] covarianceTimes(
      double[][] rows, double[] mean, double[] vector, double freedom) {
    double[] scores = new double[rows[0].length];
    Matrices.addCombination(vector, rows, scores);
    shift(scores, scores[0], scores);
    shift(scores, Arrays.stream(scores).sum() / scores.length, scores);
    double leftOver = Arrays.stream(scores).sum();
    double[] product = new double[rows.length];
    Arrays.setAll(product, c -> (Vectors.dot(rows[c], scores) - mean[c] * leftOver) / freedom);
    return product;
  }

  private static void shift(double[] row, double origin, double[] out) {
    for (int p = 0; p < row.length; p++) {
      out[p] = row[p] - origin;
    }
  }
}
