package org.spectraprep.methods.derivative;

import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * Differences of the means of three segments (Norris and Williams 1984, Cereal Chem. 61, 158). The
 * segments are weighted so that a parabola comes out exact, which on an even axis gives the usual
 * -1, 0, 1 and 1, -2, 1.
 *
 * @param window the channels averaged in each segment; odd
 * @param gap the channels from one segment's centre to the next
 * @param derivative 1 for the slope, 2 for the curvature
 */
public record NorrisWilliams(int window, int gap, int derivative) implements Derivative {
  public NorrisWilliams {
    Require.that(
        window >= 1 && window <= 1001 && window % 2 == 1,
        "window",
        "an odd number of channels from 1 to 1001",
        window);
    Require.between("gap", gap, 1, 500);
    Require.between("derivative", derivative, 1, 2);
  }

  @Override
  public int minimumChannels() {
    return window + 2 * gap;
  }

  @Override
  public LinearFilter filterFor(Axis axis) {
    double[] x = axis.values();
    return new LinearFilter(x.length, c -> taps(x, c));
  }

  private LinearFilter.Taps taps(double[] x, int channel) {
    int length = minimumChannels();
    int start = Math.max(0, Math.min(channel - length / 2, x.length - length));
    // How much more of the offset, and of its square, each outer segment holds than the middle one.
    double[] linear = new double[2];
    double[] square = new double[2];
    for (int i = start; i < start + window; i++) {
      double middle = x[i + gap] - x[channel];
      for (int side = 0; side < 2; side++) {
        double outer = x[i + 2 * side * gap] - x[channel];
        linear[side] += outer - middle;
        square[side] += outer * outer - middle * middle;
      }
    }
    double determinant = linear[0] * square[1] - linear[1] * square[0];
    double before = (derivative == 1 ? square[1] : -2 * linear[1]) / determinant;
    double after = (derivative == 1 ? -square[0] : 2 * linear[0]) / determinant;
    double[] weights = new double[length];
    for (int i = 0; i < window; i++) {
      weights[i] += before;
      weights[i + gap] -= before + after;
      weights[i + 2 * gap] += after;
    }
    return new LinearFilter.Taps(start, weights);
  }
}
