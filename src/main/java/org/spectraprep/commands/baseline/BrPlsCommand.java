package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.BrPls;

/** Runs {@link BrPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.brpls",
    label = "Baseline BrPLS...",
    headless = true,
    description =
        "A smooth baseline that weighs each point by the probability that it is only noise.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation =
        "Wang et al. 2022, Spectral baseline estimation using penalized least squares with weights derived from the Bayesian method, Nuclear Science and Techniques",
    notes =
        "The fit settles anew for each estimate of the share of signal. The iteration limit holds for each of those, and ten times the limit for all together. A spectrum of many more channels needs more passes at the same lambda, so time grows faster than its length. Up to three outlying points at each end are set aside.")
public final class BrPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return new BrPls(lambda, convergence());
  }
}
