package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.ArPls;

/** Runs {@link ArPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.arpls",
    label = "Baseline arPLS...",
    headless = true,
    description = "A smooth baseline through the middle of the noise. A good first choice.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Baek, Park, Ahn and Choo 2015, doi:10.1039/C4AN01061B",
    departs = {ClassicalText.TAMED},
    notes =
        "Spectra of many more channels need more passes at the same lambda, so time grows faster than their length. Up to three outlying channels at each end are left out of the fit."
            + ChoosingCommand.NOTES)
public final class ArPlsCommand extends ChoosingCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return withLambda(lambda, chosen -> new ArPls(chosen, convergence()));
  }
}
