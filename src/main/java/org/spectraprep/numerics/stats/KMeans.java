package org.spectraprep.numerics.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;

/**
 * Lloyd's k-means, without random starts. The two forms start from different centres, and so can
 * end in different clusters.
 */
public final class KMeans {
  private KMeans() {}

  /**
   * The cluster of each point. It starts from the points farthest apart, so that a small, distinct
   * group gets a cluster of its own.
   */
  public static int[] cluster(double[][] points, int k, int rounds) {
    List<double[]> centers = new ArrayList<>(List.of(points[0].clone()));
    int[] groups = new int[points.length];
    while (centers.size() < k) {
      int farthest =
          IntStream.range(0, points.length)
              .boxed()
              .max(Comparator.comparingDouble(p -> distance(points[p], centers.get(groups[p]))))
              .orElseThrow();
      centers.add(points[farthest].clone());
      Arrays.setAll(groups, p -> nearest(points[p], centers));
    }
    for (int round = 0; round < rounds; round++) {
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

  /**
   * The most populous cluster of sorted numbers, which is a stretch of them. It starts from evenly
   * spaced centres.
   */
  public static double[] largestCluster(double[] sorted, int k, int rounds) {
    double[] centers = Axis.even(sorted[0], sorted[sorted.length - 1], k, "").values();
    double[] largest = sorted;
    for (int round = 0; round < rounds; round++) {
      double[] before = centers.clone();
      largest = new double[0];
      int to = 0;
      for (int j = 0; j < k; j++) {
        int from = to;
        while (to < sorted.length && (j == k - 1 || 2 * sorted[to] <= before[j] + before[j + 1])) {
          to++;
        }
        centers[j] = Arrays.stream(sorted, from, to).average().orElse(before[j]);
        largest = to - from > largest.length ? Arrays.copyOfRange(sorted, from, to) : largest;
      }
      if (Arrays.equals(before, centers)) {
        break;
      }
    }
    return largest;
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
