package org.spectraprep.methods.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Eigenpairs;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Transpose;

/**
 * The means of groups of spectra with like bands. They have a fraction of the noise, and unlike
 * principal components their bands all point up.
 */
final class ClusterMeans {
  private static final int MOST_AVERAGED = 200;
  private static final int GROUPS = 8;

  private static final int ROUNDS = 8;

  /** A handful of spectra are each their own group. */
  private static final int HANDFUL = 12;

  private ClusterMeans() {}

  /** The means, each scaled to have no more than the noise of a typical spectrum. */
  static double[][] of(ScaledSample sample, Subspace subspace) {
    int[] groups =
        sample.count() <= HANDFUL
            ? IntStream.range(0, sample.count()).toArray()
            : cluster(bandContent(sample, subspace));
    return Arrays.stream(groups)
        .distinct()
        .sorted()
        .mapToObj(
            group ->
                mean(
                    sample,
                    IntStream.range(0, groups.length).filter(p -> groups[p] == group).toArray()))
        .toArray(double[][]::new);
  }

  private static double[] mean(ScaledSample sample, int[] members) {
    double[] sum = new double[sample.channels()];
    // More spectra would only show how real bands depart from any simple shape.
    double scale = Math.sqrt(Math.min(members.length, MOST_AVERAGED)) / members.length;
    for (int p : members) {
      Rows.addScaled(scale / sample.spectrumSd()[p], sample.spectra()[p], sum, sum.length);
    }
    return sum;
  }

  /** Coordinates in which distance is the difference in sharp features, whatever the brightness. */
  private static double[][] bandContent(ScaledSample sample, Subspace subspace) {
    Binning bins = Binning.atMost(1024, 0, sample.channels());
    GaussianFilter filter = new GaussianFilter(Math.max(1, bins.count() / 25.0));
    double[] sd = bins.noise(sample.channelSd(), NoiseCorrelation.NONE);
    double[][] sharp = Arrays.stream(subspace.shapes()).map(bins::of).toArray(double[][]::new);
    for (double[] shape : sharp) {
      double[] smooth = filter.apply(shape);
      Arrays.setAll(shape, c -> (shape[c] - smooth[c]) / sd[c]);
    }
    int rank = sharp.length;
    Eigenpairs metric = Eigenpairs.of(Matrices.times(sharp, Transpose.of(sharp, sd.length), rank));
    for (int k = 0; k < rank; k++) {
      Rows.scale(
          Math.sqrt(Math.max(0, metric.values()[k])),
          metric.vectors()[k],
          metric.vectors()[k],
          rank);
    }
    double[][] scores =
        sample.scores(
            Arrays.stream(subspace.shapes()).map(sample::overNoise).toArray(double[][]::new));
    double[][] points = Matrices.times(scores, Transpose.of(metric.vectors(), rank), rank);
    for (int p = 0; p < points.length; p++) {
      double faint = 10 * sample.spectrumSd()[p];
      Rows.scale(
          1 / Math.sqrt(Vectors.dot(points[p], points[p]) + faint * faint),
          points[p],
          points[p],
          rank);
    }
    return points;
  }

  /** K-means, started from the points farthest apart so that a minor compound gets a group. */
  private static int[] cluster(double[][] points) {
    List<double[]> centers = new ArrayList<>(List.of(points[0].clone()));
    int[] groups = new int[points.length];
    while (centers.size() < GROUPS) {
      int farthest =
          IntStream.range(0, points.length)
              .boxed()
              .max(Comparator.comparingDouble(p -> distance(points[p], centers.get(groups[p]))))
              .orElseThrow();
      centers.add(points[farthest].clone());
      Arrays.setAll(groups, p -> nearest(points[p], centers));
    }
    for (int round = 0; round < ROUNDS; round++) {
      int[] counts = new int[centers.size()];
      for (int p = 0; p < points.length; p++) {
        double[] center = centers.get(groups[p]);
        double share = 1.0 / ++counts[groups[p]];
        Rows.scale(1 - share, center, center, center.length);
        Rows.addScaled(share, points[p], center, center.length);
      }
      Arrays.setAll(groups, p -> nearest(points[p], centers));
    }
    return groups;
  }

  private static int nearest(double[] point, List<double[]> centers) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < centers.size(); i++) {
      double distance = distance(point, centers.get(i));
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    return nearest;
  }

  private static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
