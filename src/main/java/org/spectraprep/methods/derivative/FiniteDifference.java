package org.spectraprep.methods.derivative;

import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Require;

/**
 * Central differences: the derivative of the parabola through a channel and its two neighbours.
 *
 * @param derivative 1 for the slope, 2 for the curvature
 */
public record FiniteDifference(int derivative) implements Derivative {
  public FiniteDifference {
    Require.between("derivative", derivative, 1, 2);
  }

  @Override
  public int minimumChannels() {
    return 3;
  }

  @Override
  public LinearFilter filterFor(Axis axis) {
    return new SavitzkyGolayDerivative(3, 2, derivative).filterFor(axis);
  }
}
