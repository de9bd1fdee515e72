package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Cuts the upper corners off the spectrum round after round, and lays Bezier arcs along the points
 * that were left before the bands fell (Liu et al. 2015, doi:10.1039/C5AN01184A).
 *
 * @param iterations the limit on rounds of cutting
 */
public record CornerCutting(int iterations) implements Baseline {
  public CornerCutting {
    Require.between("iterations", iterations, 1, 100_000);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    double[] x = spectra.axis().values();
    return Spectrum.mapEach(
        EndPoints.tamed(spectra),
        context,
        spectrum -> arcs(x, spectrum.values(), keyPoints(x, spectrum.values())));
  }

  private int[] keyPoints(double[] x, double[] y) {
    int[] points = IntStream.range(0, y.length).toArray();
    int[] previous = points;
    int[] best = points;
    double greatestLoss = Double.NEGATIVE_INFINITY;
    for (int round = 0; round < iterations; round++) {
      int[] left = withoutCorners(x, y, points);
      if (left.length == points.length) {
        break;
      }
      double loss = (area(x, y, points) - area(x, y, left)) / (points.length - left.length);
      if (loss > greatestLoss) {
        greatestLoss = loss;
        best = previous;
      }
      previous = points;
      points = left;
    }
    return best;
  }

  private static int[] withoutCorners(double[] x, double[] y, int[] points) {
    int[] left = new int[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (i == 0
          || i == points.length - 1
          || RubberBand.isUnderChord(x, y, points[i - 1], points[i], points[i + 1])) {
        left[count++] = points[i];
      }
    }
    return Arrays.copyOf(left, count);
  }

  private static double area(double[] x, double[] y, int[] points) {
    double area = 0;
    for (int i = 1; i < points.length; i++) {
      area += (x[points[i]] - x[points[i - 1]]) * (y[points[i]] + y[points[i - 1]]) / 2;
    }
    return area;
  }

  /** Each inner point steers one quadratic arc, and the arcs meet half way along the sides. */
  private static double[] arcs(double[] x, double[] y, int[] points) {
    double[] polygon =
        Interpolation.linear(Iteration.select(x, points), Iteration.select(y, points), x);
    double[] curve = polygon.clone();
    int from = 0;
    for (int i = 1; i < points.length - 1; i++) {
      int to = i == points.length - 2 ? y.length - 1 : halfWay(x, points[i], points[i + 1]);
      for (int c = from; c <= to && x[to] > x[from]; c++) {
        double t = (x[c] - x[from]) / (x[to] - x[from]);
        curve[c] =
            (1 - t) * (1 - t) * polygon[from]
                + 2 * t * (1 - t) * y[points[i]]
                + t * t * polygon[to];
      }
      from = to;
    }
    return curve;
  }

  private static int halfWay(double[] x, int left, int right) {
    double middle = (x[left] + x[right]) / 2;
    int nearest = left;
    for (int c = left; c <= right; c++) {
      nearest = Math.abs(x[c] - middle) < Math.abs(x[nearest] - middle) ? c : nearest;
    }
    return nearest;
  }
}
