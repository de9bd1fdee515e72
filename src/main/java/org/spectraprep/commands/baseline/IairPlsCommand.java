package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.IairPls;

/** Runs {@link IairPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.iairpls",
    label = "Baseline IairPLS...",
    headless = true,
    description = "airPLS with bounded weights, so that single low points pull less.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ReweightedCommand.FAMILY,
    citation = "Jiang et al. 2021, doi:10.1364/AO.425473",
    departs = {"the sigmoid of the weights is SpectraPrep's own", ClassicalText.TAMED},
    notes =
        "The sigmoid is our choice. It stops as airPLS does, so a constant offset changes the result, and like airPLS it runs under the noise. Up to three outlying channels at each end are left out of the fit.")
public final class IairPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return new IairPls(lambda, convergence());
  }
}
