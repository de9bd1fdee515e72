package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;
import org.spectraprep.methods.baseline.Convergence;

/** The stopping rule of the baselines that refit a curve or a filter until it settles. */
abstract class IterativeCommand extends BaselineCommand {
  @Parameter(
      label = "Most iterations",
      description = "The most passes before the fit is taken as it is.",
      persist = false)
  private int iterations;

  @Parameter(
      label = "Tolerance",
      description = "The relative change at which the fit has settled.",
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
