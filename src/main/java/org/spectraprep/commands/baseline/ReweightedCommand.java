package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;
import org.spectraprep.methods.baseline.Convergence;

/** The stopping rule that the penalized least-squares baselines share. */
abstract class ReweightedCommand extends GuidedCommand {
  static final String FAMILY = "Penalized Least Squares";
  static final String LAMBDA_LABEL = "Smoothness (lambda)";
  static final String LAMBDA_HELP = "Larger is stiffer. Change it by factors of ten.";

  @Parameter(
      label = "Iteration limit",
      description = "It stops after this many refits, even if the baseline has not settled.",
      persist = false)
  private int iterations = Convergence.DEFAULT.iterations();

  @Parameter(
      label = "Tolerance",
      description =
          "It stops once a refit changes less than this. Smaller is slower and more exact.",
      persist = false)
  private double tolerance = Convergence.DEFAULT.tolerance();

  final Convergence convergence() {
    return new Convergence(iterations, tolerance);
  }
}
