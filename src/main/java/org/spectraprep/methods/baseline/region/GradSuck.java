package org.spectraprep.methods.baseline.region;

/**
 * Walks into a region from its flanks. Each step blends the slope of the flank's own fit, its
 * inertia, with a growing pull towards the other side (Yao et al. 2020, Eq. 1 to 8).
 */
public final class GradSuck {
  private GradSuck() {}

  /** Walks from both ends to the middle. The path has one point outside the region at each end. */
  public static void fromBothSides(double[] x, Flank left, Flank right, double[] path) {
    int width = x.length - 2;
    int steps = (width + 1) / 2;
    start(x, left, right, path);
    for (int i = 0; i < steps; i++) {
      int far = width + 1 - i;
      double pull = (i + 1.0) / steps;
      double fromLeft = step(x, path, left, i, i + 1, far, pull);
      path[far - 1] = step(x, path, right, far, far - 1, i, pull);
      path[i + 1] = fromLeft;
    }
  }

  /** Walks all the way from one end, towards the far flank's fit. */
  public static void fromOneSide(
      double[] x, Flank left, Flank right, boolean fromLeft, double[] path) {
    int width = x.length - 2;
    start(x, left, right, path);
    for (int i = 0; i < width; i++) {
      int from = fromLeft ? i : width + 1 - i;
      int to = fromLeft ? from + 1 : from - 1;
      path[to] =
          step(
              x,
              path,
              fromLeft ? left : right,
              from,
              to,
              fromLeft ? width + 1 : 0,
              (i + 1.0) / width);
    }
  }

  private static void start(double[] x, Flank left, Flank right, double[] path) {
    path[0] = left.at(x[0]);
    path[x.length - 1] = right.at(x[x.length - 1]);
  }

  private static double step(
      double[] x, double[] path, Flank flank, int from, int to, int target, double pull) {
    double inertia = flank.at(x[to]) - flank.at(x[from]);
    double distance = x[target] - x[from];
    double suction = distance == 0 ? 0 : (path[target] - path[from]) * (x[to] - x[from]) / distance;
    return path[from] + (1 - pull) * inertia + pull * suction;
  }
}
