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
    notes =
        "It stops when what lies below the fit is less than the tolerance times the whole spectrum, so a constant offset changes the result. Up to three outlying points at each end are set aside.")
public final class AirPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return new AirPls(lambda, convergence());
  }
}
