package org.spectraprep.numerics.linalg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;

/**
 * Operations on whole vectors. {@link Rows} has the in-place loops along the rows of a tile, and
 * {@link Matrices} the products of matrices.
 */
public final class Vectors {
  private Vectors() {}

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** A scaled copy. */
  public static double[] times(double factor, double[] a) {
    double[] scaled = new double[a.length];
    Rows.scale(factor, a, scaled, a.length);
    return scaled;
  }

  /** A copy less its mean. */
  public static double[] centered(double[] a) {
    double mean = Arrays.stream(a).sum() / a.length;
    return Arrays.stream(a).map(v -> v - mean).toArray();
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Over the entries from {@code from} up to {@code to}. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return s0 + s1 + s2 + s3;
  }

  /** Removes from a vector its part along some orthonormal ones, and returns the length left. */
  public static double orthogonalize(double[] vector, List<double[]> basis) {
    // The second sweep removes what rounding left.
    for (int sweep = 0; sweep < 2; sweep++) {
      for (double[] other : basis) {
        Rows.addScaled(-dot(vector, other), other, vector, vector.length);
      }
    }
    return Math.sqrt(dot(vector, vector));
  }

  /** The root mean square difference of two vectors. */
  public static double rmse(double[] a, double[] b) {
    return Math.sqrt(
        IntStream.range(0, a.length).mapToDouble(c -> (a[c] - b[c]) * (a[c] - b[c])).sum()
            / a.length);
  }

  public static double[] differences(double[] values) {
    double[] differences = new double[values.length - 1];
    for (int i = 0; i < differences.length; i++) {
      differences[i] = values[i + 1] - values[i];
    }
    return differences;
  }
}
