package org.spectraprep.methods.normalize;

import org.spectraprep.spectra.Axis;

/** Subtracts the mean. */
public record Center() implements Rescaling {
  @Override
  public double divisor(Summary values) {
    return 1;
  }

  @Override
  public String resultUnit(String valueUnit, Axis axis) {
    return valueUnit;
  }
}
