package org.spectraprep.methods.derivative;

import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.LocalPolynomial;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * The derivative of local polynomials (Savitzky and Golay 1964, doi:10.1021/ac60214a047), fitted at
 * the channels' true positions.
 *
 * @param window the channels in each fit; odd, from 3 to 1001
 * @param order the polynomial's degree; at least the derivative's order, at most 10, and less than
 *     the window
 * @param derivative the derivative's order, from 1 to 4
 */
public record SavitzkyGolayDerivative(int window, int order, int derivative) implements Derivative {
  public SavitzkyGolayDerivative {
    Require.oddWindow("window", window);
    Require.between("window", window, 3, 1001);
    Require.between("derivative", derivative, 1, 4);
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
  public LinearFilter filterFor(Axis axis) {
    double[] x = axis.values();
    return new LinearFilter(
        x.length, c -> LocalPolynomial.taps(x, c, window, order, x[c], derivative));
  }
}
