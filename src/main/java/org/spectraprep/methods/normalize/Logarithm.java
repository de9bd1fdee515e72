package org.spectraprep.methods.normalize;

import org.spectraprep.spectra.Require;

/**
 * The logarithm of each value plus an offset.
 *
 * @param base greater than 1, such as 10
 * @param offset added to each value first; 0 or more
 * @param negate gives log(1/x), which turns transmittance or reflectance into absorbance
 */
public record Logarithm(double base, double offset, boolean negate) implements Pointwise {
  public Logarithm {
    Require.that(base > 1 && Double.isFinite(base), "base", "greater than 1", base);
    Require.nonNegative("offset", offset);
  }

  @Override
  public double of(double value) {
    return value + offset > 0
        ? Math.log(value + offset) / Math.log(base) * (negate ? -1 : 1)
        : Double.NaN;
  }
}
