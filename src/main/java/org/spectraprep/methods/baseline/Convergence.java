package org.spectraprep.methods.baseline;

import org.spectraprep.methods.baseline.support.StoppingRule;
import org.spectraprep.spectra.Require;

/**
 * When an iterative fit stops.
 *
 * @param iterations the limit on refits after the first fit
 * @param tolerance the relative change below which the fit has settled
 */
public record Convergence(int iterations, double tolerance) implements StoppingRule {

  /** The defaults of pybaselines, so that settings carry over. */
  public static final Convergence DEFAULT = new Convergence(50, 1e-3);

  public Convergence {
    Require.between("iterations", iterations, 0, 100_000);
    Require.nonNegative("tolerance", tolerance);
  }
}
