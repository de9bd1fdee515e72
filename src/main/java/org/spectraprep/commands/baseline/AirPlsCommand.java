package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.AirPls;

/** Runs {@link AirPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.airpls",
    label = "Baseline airPLS...",
    headless = true,
    description =
        "A smooth baseline drawn down to the lowest points. Suits spectra with little noise.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Zhang, Chen and Liang 2010, doi:10.1039/B922045C",
    departs = {ClassicalText.TAMED},
    notes =
        "It stops when what lies below the fit is less than the tolerance times the whole spectrum, so a constant offset changes the result. Up to three outlying channels at each end are left out of the fit."
            + ChoosingCommand.NOTES)
public final class AirPlsCommand extends ChoosingCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return withLambda(lambda, chosen -> new AirPls(chosen, convergence()));
  }
}
