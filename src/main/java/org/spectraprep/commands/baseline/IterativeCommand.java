package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;
import org.spectraprep.methods.baseline.Convergence;

/** The stopping rule of the baselines that refit a curve or a filter until it settles. */
abstract class IterativeCommand extends GuidedCommand {
  @Parameter(
      label = "Iteration limit",
      description = "It stops after this many refits, even if the baseline has not settled.",
      persist = false)
  private int iterations;

  @Parameter(
      label = "Tolerance",
      description =
          "It stops once a refit changes less than this. Smaller is slower and more exact.",
      persist = false)
  private double tolerance;

  IterativeCommand(Convergence defaults) {
    iterations = defaults.iterations();
    tolerance = defaults.tolerance();
  }

  /** For the fits that measure their change in standard deviations of the noise. */
  IterativeCommand() {
    this(new Convergence(500, 0.01));
  }

  final Convergence convergence() {
    return new Convergence(iterations, tolerance);
  }
}
