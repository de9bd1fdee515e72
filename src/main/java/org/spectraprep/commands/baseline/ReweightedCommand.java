package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;
import org.spectraprep.methods.baseline.Convergence;

/** The stopping rule that the penalized least-squares baselines share. */
abstract class ReweightedCommand extends BaselineCommand {
  static final String FAMILY = "Penalized Least Squares";
  static final String LAMBDA_LABEL = "Smoothness (lambda)";
  static final String LAMBDA_HELP = "Larger is stiffer. Change it by factors of ten.";

  @Parameter(
      label = "Most iterations",
      description = "The most reweightings after the first fit.",
      persist = false)
  private int iterations = Convergence.DEFAULT.iterations();

  @Parameter(
      label = "Tolerance",
      description = "The relative change at which the fit has settled.",
      persist = false)
  private double tolerance = Convergence.DEFAULT.tolerance();

  final Convergence convergence() {
    return new Convergence(iterations, tolerance);
  }
}
