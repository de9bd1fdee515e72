package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;
import org.spectraprep.methods.baseline.Convergence;

/** The stopping rule that the sparse Bayesian baselines share. */
abstract class BayesianCommand extends SparseCommand {
  @Parameter(
      label = "Iteration limit",
      description = "It stops after this many refits, even if the baseline has not settled.",
      persist = false)
  private int iterations = 300;

  @Parameter(
      label = "Tolerance",
      description =
          "The fit has settled once a pass moves it by less than this share of the noise.",
      persist = false)
  private double tolerance = 0.005;

  final Convergence convergence() {
    return new Convergence(iterations, tolerance);
  }
}
