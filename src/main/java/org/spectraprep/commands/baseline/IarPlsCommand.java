package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.IarPls;

/** Runs {@link IarPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.iarpls",
    label = "Baseline IarPLS...",
    headless = true,
    description =
        "arPLS with weights that sharpen as it goes, so that it rises less under small bands.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Ye et al. 2020, doi:10.1364/AO.404863",
    departs = {ClassicalText.TAMED},
    notes =
        "Its weights are the inverse square root unit (ISRU). In strong noise it sits a little low, and in very quiet spectra it can take a broad hump for a band; lower lambda then. A spectrum of many more channels needs more passes at the same lambda, so time grows faster than its length. Up to three outlying channels at each end are left out of the fit."
            + ChoosingCommand.NOTES)
public final class IarPlsCommand extends ChoosingCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e5;

  @Override
  Step baseline() {
    return withLambda(lambda, chosen -> new IarPls(chosen, convergence()));
  }
}
