package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.BoxBlur;
import org.spectraprep.numerics.linalg.Cholesky;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.KMeans;

/**
 * The means of groups of spectra with like bands. They have a fraction of the noise, and unlike
 * principal components their bands all point up.
 *
 * @param scores of each mean
 * @param shares of the set that each group holds
 * @param noise of each mean, as a multiple of a typical spectrum's
 */
record ClusterMeans(double[][] scores, double[] shares, double[] noise) {
  /** Twice the compounds of a usual map; a richer one gets a group for each of its shapes. */
  private static final int MIN_GROUPS = 8;

  private static final int MAX_GROUPS = 16;

  private static final int ROUNDS = 10;

  /** More spectra than this would only show how real bands depart from any simple shape. */
  private static final double MAX_AVERAGED = 300;

  /** In noise sd. Bands fainter than this are too noisy to sort a spectrum by. */
  private static final double FAINT = 10;

  static ClusterMeans of(LowRankSet set, OpenStretch stretch) {
    int wanted = Math.max(MIN_GROUPS, Math.min(MAX_GROUPS, set.rank()));
    int[] groups =
        set.count() <= wanted
            ? IntStream.range(0, set.count()).toArray()
            : KMeans.cluster(bandContent(set, stretch), wanted, ROUNDS);
    int[] labels = Arrays.stream(groups).distinct().sorted().toArray();
    double[][] scores = new double[labels.length][set.rank()];
    double[] shares = new double[labels.length];
    double[] totals = new double[labels.length];
    for (int p = 0; p < groups.length; p++) {
      int m = Arrays.binarySearch(labels, groups[p]);
      Rows.addScaled(set.weights()[p], set.scores()[p], scores[m], set.rank());
      totals[m] += set.weights()[p];
      shares[m] += 1.0 / groups.length;
    }
    Arrays.setAll(scores, m -> Vectors.times(1 / totals[m], scores[m]));
    Cholesky normal = new Cholesky(set.scatter(new double[set.rank()]));
    double[] noise = new double[labels.length];
    Arrays.setAll(
        noise,
        m ->
            Math.sqrt(
                Vectors.dot(scores[m], normal.solve(scores[m]))
                    + shares[m] * groups.length / totals[m] / MAX_AVERAGED));
    return new ClusterMeans(scores, shares, noise);
  }

  /** Coordinates in which distance is the difference in sharp features, whatever the brightness. */
  private static double[][] bandContent(LowRankSet set, OpenStretch stretch) {
    int n = stretch.size();
    double[][] sharp = new double[set.rank()][n];
    for (int k = 0; k < sharp.length; k++) {
      double[] smooth = BoxBlur.apply(set.shapes()[k], n / 25.0);
      for (int c = 0; c < n; c++) {
        sharp[k][c] = (set.shapes()[k][c] - smooth[c]) / stretch.sd()[c];
      }
    }
    double[][] points = set.coordinates(sharp);
    for (int p = 0; p < points.length; p++) {
      double square = Vectors.dot(points[p], points[p]) + FAINT * FAINT / set.weights()[p];
      points[p] = Vectors.times(1 / Math.sqrt(square), points[p]);
    }
    return points;
  }
}
