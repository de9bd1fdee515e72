package org.spectraprep.methods.normalize;

/** The z-score: the distance from the mean, in population standard deviations. */
public record Standardization() implements Rescaling {
  @Override
  public double divisor(Summary values) {
    return values.deviation();
  }
}
