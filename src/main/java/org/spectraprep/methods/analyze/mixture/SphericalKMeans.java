package org.spectraprep.methods.analyze.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.spectra.Transpose;

/**
 * k-means by angle: centres have length 1, and a point joins the one with the largest cosine.
 *
 * @param centers as {@code [cluster][dimension]}
 * @param cosines their sum over the points
 */
public record SphericalKMeans(double[][] centers, double cosines) {
  /** Each start finds a local optimum only. */
  private static final int STARTS = 10;

  private static final int MAX_ROUNDS = 100;

  /** One less the cosine of an angle that the rounding of float32 could make. */
  private static final double SAME = 1e-11;

  /**
   * The best of several k-means++ starts (Arthur and Vassilvitskii 2007). It has fewer centres than
   * asked for if the points have fewer directions.
   *
   * @param points as {@code [dimension][point]}: spectra of length 1, or their projections
   */
  public static SphericalKMeans of(double[][] points, int count, long seed, StepContext context) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] each = Transpose.of(points, points[0].length);
    return IntStream.range(0, STARTS)
        .mapToObj(start -> refine(points, seeds(each, count, random), context))
        .max(Comparator.comparingDouble(SphericalKMeans::cosines))
        .orElseThrow();
  }

  /** For each column, the row with the largest value; the first of equals. */
  public static int[] largest(double[][] rows) {
    int[] best = new int[rows[0].length];
    for (int k = 1; k < rows.length; k++) {
      for (int p = 0; p < best.length; p++) {
        best[p] = rows[k][p] > rows[best[p]][p] ? k : best[p];
      }
    }
    return best;
  }

  /** A copy of length 1, or of zeros. */
  public static double[] unit(double[] vector) {
    double length = Vectors.norm(vector);
    return Vectors.times(length > 0 ? 1 / length : 0, vector);
  }

  private static double[][] seeds(double[][] points, int count, SplittableRandom random) {
    double[] lengths = Arrays.stream(points).mapToDouble(Vectors::norm).toArray();
    double[] distances = lengths.clone();
    List<double[]> centers = new ArrayList<>();
    while (centers.size() < count && Vectors.sum(distances) > 0) {
      double lot = random.nextDouble() * Vectors.sum(distances);
      int drawn = 0;
      for (int p = 0; p < points.length && lot >= 0; p++) {
        drawn = distances[p] > 0 ? p : drawn;
        lot -= distances[p];
      }
      double[] center = unit(points[drawn]);
      centers.add(center);
      for (int p = 0; p < points.length; p++) {
        double distance = lengths[p] - Vectors.dot(points[p], center);
        distances[p] = distance < SAME ? 0 : Math.min(distances[p], distance);
      }
    }
    return centers.toArray(double[][]::new);
  }

  private static SphericalKMeans refine(
      double[][] points, double[][] centers, StepContext context) {
    int count = points[0].length;
    int[] clusters = new int[0];
    double total = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      context.stopIfCancelled();
      double[][] cosines = Matrices.times(centers, points, count);
      int[] nearest = largest(cosines);
      total = IntStream.range(0, count).mapToDouble(p -> cosines[nearest[p]][p]).sum();
      if (Arrays.equals(nearest, clusters)) {
        break;
      }
      clusters = nearest;
      double[][] sums = new double[centers.length][points.length];
      for (int d = 0; d < points.length; d++) {
        for (int p = 0; p < count; p++) {
          sums[nearest[p]][d] += points[d][p];
        }
      }
      Arrays.setAll(centers, k -> Vectors.norm(sums[k]) > 0 ? unit(sums[k]) : centers[k]);
    }
    return new SphericalKMeans(centers, total);
  }
}
