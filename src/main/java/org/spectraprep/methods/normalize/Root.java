package org.spectraprep.methods.normalize;

import org.spectraprep.spectra.Require;

/**
 * The 1/n power of each value plus an offset.
 *
 * @param signed takes the root of a negative value's size and keeps its sign, in place of NaN
 */
public record Root(double degree, double offset, boolean signed) implements Pointwise {
  public Root {
    Require.between("degree", degree, 1, 100);
    Require.nonNegative("offset", offset);
  }

  @Override
  public double of(double value) {
    double shifted = value + offset;
    return shifted >= 0 || signed
        ? Math.copySign(Math.pow(Math.abs(shifted), 1 / degree), shifted)
        : Double.NaN;
  }
}
