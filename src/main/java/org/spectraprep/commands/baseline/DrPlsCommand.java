package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.DrPls;

/** Runs {@link DrPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.drpls",
    label = "Baseline drPLS...",
    headless = true,
    description = "A smooth baseline whose stiffness, as well as its weights, follows the bands.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Xu et al. 2019, Applied Optics 58, 3913",
    departs = {ClassicalText.TAMED},
    notes = "Up to three outlying channels at each end are left out of the fit.")
public final class DrPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Parameter(
      label = "Easing (eta)",
      description =
          "From 0 to 1: how much more freely the fit bends between the bands than under them.",
      persist = false)
  private double eta = 0.5;

  @Override
  Step baseline() {
    return new DrPls(lambda, eta, convergence());
  }
}
