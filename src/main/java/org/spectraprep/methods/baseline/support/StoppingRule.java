package org.spectraprep.methods.baseline.support;

/** What a solver needs of a method's {@code Convergence}, so that it need not know the methods. */
public interface StoppingRule {
  /** The most refits after the first fit. */
  int iterations();

  /** The relative change below which the fit has settled. */
  double tolerance();
}
