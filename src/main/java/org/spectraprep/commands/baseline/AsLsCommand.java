package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.AsLs;

/** Runs {@link AsLs}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.asls",
    label = "Baseline AsLS...",
    headless = true,
    description =
        "A smooth baseline that points above it hardly pull on. Quick, but sits low in noise.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation =
        "Eilers and Boelens 2005, Baseline correction with asymmetric least squares smoothing",
    departs = {ClassicalText.TAMED},
    notes =
        "Up to three outlying channels at each end are left out of the fit."
            + ChoosingCommand.NOTES)
public final class AsLsCommand extends ChoosingCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Parameter(
      label = "Asymmetry (p)",
      description = "The weight of points above the baseline.",
      persist = false)
  private double p = 0.01;

  @Override
  Step baseline() {
    return withLambda(lambda, chosen -> new AsLs(chosen, p, convergence()));
  }
}
