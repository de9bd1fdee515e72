package org.spectraprep.methods.derivative;

import org.apache.commons.math3.special.Gamma;
import org.spectraprep.methods.AlongSpectrum;
import org.spectraprep.methods.LinearStep;
import org.spectraprep.methods.Units;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.LocalPolynomial;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * The Riemann-Liouville derivative, of any order, of local polynomials (Zheng et al. 2015,
 * doi:10.1016/j.cclet.2014.10.023). Whole orders give {@link SavitzkyGolayDerivative}.
 *
 * @param window the odd number of channels to which each polynomial is fitted
 * @param order the polynomial's order
 * @param derivative from 0, which only smooths, to 2, the curvature
 */
public record FractionalSavitzkyGolay(int window, int order, double derivative)
    implements LinearStep, AlongSpectrum {
  public FractionalSavitzkyGolay {
    Require.oddWindow("window", window);
    Require.between("window", window, 3, 1001);
    Require.between("derivative", derivative, 0, 2);
    Require.that(
        order >= derivative && order < window && order <= 10,
        "order",
        "at least the derivative, less than the window and at most 10",
        order);
  }

  @Override
  public int minimumChannels() {
    return window;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return Units.perAxis(valueUnit, axis, derivative);
  }

  @Override
  public LinearFilter filterFor(Axis axis) {
    double[] x = axis.values();
    // The paper numbers a window's channels from 1, so its integral starts a step before them.
    double[] factors = leibniz((window + 1) / 2.0 * Robust.median(Vectors.differences(x)));
    return new LinearFilter(
        x.length,
        c -> {
          double[] weights = new double[window];
          int start = 0;
          for (int k = 0; k <= order; k++) {
            LinearFilter.Taps whole = LocalPolynomial.taps(x, c, window, order, x[c], k);
            Rows.addScaled(factors[k], whole.weights(), weights, window);
            start = whole.start();
          }
          return new LinearFilter.Taps(start, weights);
        });
  }

  /**
   * The factor of each whole derivative k: {@code binomial(a, k) memory^(k - a) / Gamma(k + 1 -
   * a)}.
   */
  private double[] leibniz(double memory) {
    // Going down by the recurrence passes the poles of Gamma, where its inverse is 0.
    double[] factors = new double[order + 1];
    factors[order] = 1 / Gamma.gamma(order + 1 - derivative);
    for (int k = order; k > 0; k--) {
      factors[k - 1] = factors[k] * (k - derivative);
    }
    double binomial = 1;
    for (int k = 0; k <= order; k++) {
      factors[k] *= binomial * Math.pow(memory, k - derivative);
      binomial *= (derivative - k) / (k + 1);
    }
    return factors;
  }
}
