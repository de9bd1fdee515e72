package org.spectraprep.commands.baseline;

import org.scijava.plugin.Parameter;

/** The smoothness that the sparse baselines share. */
abstract class SparseCommand extends GuidedCommand {
  static final String FAMILY = "Sparse and Search";
  static final String LIMITS =
      " Whatever bends faster than lambda allows is taken for peaks, so crop the edge of a filter off first.";

  @Parameter(
      label = ReweightedCommand.LAMBDA_LABEL,
      description = "Larger is stiffer. 0 chooses it from the number of channels.",
      persist = false)
  private double lambda = 0;

  final double lambda() {
    return lambda;
  }
}
