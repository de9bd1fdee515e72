package org.spectraprep.methods.scatter;

import org.spectraprep.methods.normalize.Rescaling;
import org.spectraprep.methods.normalize.Summary;

/** Standard normal variate: each spectrum less its mean, over its sample standard deviation. */
public record Snv() implements Rescaling {
  @Override
  public int minimumChannels() {
    return 2;
  }

  @Override
  public double divisor(Summary values) {
    return values.deviation() * Math.sqrt(values.count() / (values.count() - 1.0));
  }
}
