package org.spectraprep.numerics.linalg;

import static org.spectraprep.numerics.simd.Braid.LANES;
import static org.spectraprep.numerics.simd.Braid.MARGIN;

import java.util.Arrays;
import org.spectraprep.numerics.simd.Braid;

/**
 * Solves a different five-band system, symmetric or not, in every lane of a braid. It does not
 * pivot, which suits smoothing penalties. An instance holds work arrays and serves one thread.
 */
public final class Pentadiagonal {
  private final double[][] bands = new double[5][];

  // These two hold their values after a margin.
  private final Braid firstUpper;
  private final Braid secondUpper;

  private double[] spare = Braid.blankSegment();

  /** The systems, one segment at a time. */
  @FunctionalInterface
  public interface Equations {
    /**
     * Sets {@code bands[k]} to the factor of unknown {@code channel + k - 2}, and the right side.
     */
    void write(int segment, double[][] bands, double[] right);
  }

  public Pentadiagonal(int channels) {
    firstUpper = new Braid(channels);
    secondUpper = new Braid(channels);
    Arrays.setAll(bands, k -> Braid.blankSegment());
  }

  /** The five bands of a penalty, as {@code [band][segment]}, to be read only. */
  public static double[][][] bandsOf(Penalty penalty, int channels) {
    double[][] lower = penalty.bands(channels);
    double[][][] spread = new double[5][][];
    for (int k = 0; k < spread.length; k++) {
      int ahead = Math.max(0, k - 2);
      spread[k] =
          Braid.perChannel(Arrays.copyOfRange(lower[Math.abs(k - 2)], ahead, ahead + channels));
    }
    return spread;
  }

  /** Solves into {@code x}, replacing its segments in ascending order. */
  public void solve(Equations equations, Braid x) {
    for (int s = 0; s < x.segments(); s++) {
      equations.write(s, bands, x.segment(s));
      firstUpper.joinPrevious(s, firstUpper.segment(s));
      secondUpper.joinPrevious(s, secondUpper.segment(s));
      x.joinPrevious(s, spare);
      factorize(
          bands[0],
          bands[1],
          bands[2],
          bands[3],
          bands[4],
          firstUpper.segment(s),
          secondUpper.segment(s));
      eliminate(bands[0], bands[1], bands[2], firstUpper.segment(s), x.segment(s), spare);
      spare = x.swap(s, spare);
    }
    for (int s = x.segments() - 1; s >= 0; s--) {
      x.joinNext(s, spare);
      substitute(firstUpper.segment(s), secondUpper.segment(s), x.segment(s), spare, x.length(s));
      spare = x.swap(s, spare);
    }
  }

  /** Leaves the inverse pivots in the diagonal. Only at a constant length is it vectorised. */
  private static void factorize(
      double[] farLeft,
      double[] left,
      double[] diagonal,
      double[] right,
      double[] farRight,
      double[] first,
      double[] second) {
    for (int p = 0; p < Braid.VALUES; p++) {
      double lower = left[p] - farLeft[p] * first[p];
      double inverse = 1 / (diagonal[p] - farLeft[p] * second[p] - lower * first[p + LANES]);
      first[p + MARGIN] = (right[p] - lower * second[p + LANES]) * inverse;
      second[p + MARGIN] = farRight[p] * inverse;
      diagonal[p] = inverse;
    }
  }

  private static void eliminate(
      double[] farLeft, double[] left, double[] inverse, double[] first, double[] b, double[] g) {
    for (int p = 0; p < Braid.VALUES; p++) {
      double lower = left[p] - farLeft[p] * first[p];
      g[p + MARGIN] = (b[p] - farLeft[p] * g[p] - lower * g[p + LANES]) * inverse[p];
    }
  }

  private static void substitute(double[] first, double[] second, double[] g, double[] x, int n) {
    for (int p = n - 1; p >= 0; p--) {
      x[p] =
          g[p + MARGIN] - second[p + MARGIN] * x[p + 2 * LANES] - first[p + MARGIN] * x[p + LANES];
    }
  }
}
