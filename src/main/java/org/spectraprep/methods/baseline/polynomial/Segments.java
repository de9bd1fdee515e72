package org.spectraprep.methods.baseline.polynomial;

import java.util.Arrays;
import org.spectraprep.methods.Spectrum;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.NoiseClipping;
import org.spectraprep.methods.baseline.support.StoppingRule;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;

/** Cuts a spectrum into stretches that end between bands, and fits a polynomial under each. */
public final class Segments {
  private final double[] x;
  private final double[] values;
  private final double[] smooth;
  private final NoiseClipping clipping;

  public Segments(Spectrum spectrum, StoppingRule convergence) {
    x = spectrum.axis().values();
    values = spectrum.values();
    smooth = RunningMedian.of(values, BandRadius.scaled(0.1, spectrum.axis()));
    clipping = new NoiseClipping(spectrum, 1, convergence);
  }

  /** The lowest channel within reach of this one. The two ends stay where they are. */
  public int valleyNear(int channel, int reach) {
    if (channel <= 0 || channel >= values.length) {
      return channel <= 0 ? 0 : values.length;
    }
    return lowest(channel - reach, channel + reach);
  }

  private int lowest(int from, int to) {
    int lowest = Math.max(0, from);
    for (int c = lowest; c <= Math.min(to, values.length - 1); c++) {
      lowest = smooth[c] < smooth[lowest] ? c : lowest;
    }
    return lowest;
  }

  /** The polynomial under the channels from {@code from} up to but not including {@code to}. */
  public double[] fit(int from, int to, int order) {
    double[][] basis =
        Polynomials.orthonormal(Arrays.copyOfRange(x, from, to), Math.min(order, to - from - 1));
    return clipping.fit(Arrays.copyOfRange(values, from, to), cut -> project(basis, cut));
  }

  /** The fit of the order, from a line up, that has the least Bayesian information criterion. */
  public double[] bestFit(int from, int to, int highestOrder) {
    double[] stretch = Arrays.copyOfRange(values, from, to);
    double[] best = stretch;
    double least = Double.POSITIVE_INFINITY;
    for (int order = Math.min(1, highestOrder); order <= highestOrder; order++) {
      double[] fit = fit(from, to, order);
      double criterion = clipping.misfit(stretch, fit) + order * Math.log(stretch.length);
      if (criterion < least) {
        least = criterion;
        best = fit;
      }
    }
    return best;
  }

  /**
   * Closes the step between the fits on both sides of a cut, which would become a false edge. They
   * meet as near the valley as lies between them, and each is bent over its nearer half.
   */
  public void join(double[] baseline, int from, int cut, int to) {
    if (cut - from < 2 || to - cut < 2) {
      return;
    }
    double left = 2 * baseline[cut - 1] - baseline[cut - 2];
    double right = baseline[cut];
    double meeting = Math.max(Math.min(left, right), Math.min(Math.max(left, right), smooth[cut]));
    for (int c = from; c < to; c++) {
      double away = c < cut ? 2.0 * (cut - c) / (cut - from) : 2.0 * (c - cut) / (to - cut);
      baseline[c] += (meeting - (c < cut ? left : right)) * Math.pow(Math.max(0, 1 - away), 2);
    }
  }

  private static double[] project(double[][] basis, double[] values) {
    double[] coefficients = new double[basis.length];
    Arrays.setAll(coefficients, k -> Vectors.dot(basis[k], values));
    double[] fit = new double[values.length];
    Matrices.addCombination(coefficients, basis, fit);
    return fit;
  }
}
