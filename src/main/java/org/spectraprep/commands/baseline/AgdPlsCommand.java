package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.AgdPls;

/** Runs {@link AgdPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.agdpls",
    label = "Baseline agdPLS...",
    headless = true,
    description =
        "arPLS that also fits the spectrum's slope and curvature, and finds its own smoothness.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ReweightedCommand.FAMILY,
    citation = "Li et al. 2023, doi:10.1039/d3ay01389h",
    notes =
        "It chooses one lambda for a map as erPLS does, by a known peak added to the ends. With lambda1 and lambda2 at 0 it is arPLS. Up to three outlying points at each end are set aside.")
public final class AgdPlsCommand extends ReweightedCommand {
  @Parameter(
      label = "Smoothness (lambda)",
      description = "Larger is stiffer; 0 chooses it.",
      persist = false)
  private double lambda = 0;

  @Parameter(
      label = "Slope weight (lambda1)",
      description = "The weight of the residual's first differences.",
      persist = false)
  private double lambda1 = 0.01;

  @Parameter(
      label = "Curvature weight (lambda2)",
      description = "The weight of the residual's second differences.",
      persist = false)
  private double lambda2 = 0.01;

  @Override
  Step baseline() {
    return lambda == 0
        ? AgdPls.choosingLambda(lambda1, lambda2, convergence())
        : new AgdPls(lambda, lambda1, lambda2, convergence());
  }
}
