package org.spectraprep.methods.normalize;

import org.spectraprep.spectra.Require;

/**
 * The 1/n power of each value plus an offset.
 *
 * @param degree n, from 1 to 100: 2 gives the square root
 * @param offset added to each value first; 0 or more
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
