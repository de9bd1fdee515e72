package org.spectraprep.numerics;

import java.util.Arrays;

/** Small operations on whole arrays. */
public final class Vectors {
  private Vectors() {}

  public static double norm(double[] a) {
    return Math.sqrt(Matrices.dot(a, a));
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
}
