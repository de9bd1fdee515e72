package org.spectraprep.methods.normalize;

/** Maps the smallest value to 0 and the largest to 1. */
public record MinMax() implements Rescaling {
  @Override
  public double offset(Summary values) {
    return values.min();
  }

  @Override
  public double divisor(Summary values) {
    return values.max() - values.min();
  }
}
