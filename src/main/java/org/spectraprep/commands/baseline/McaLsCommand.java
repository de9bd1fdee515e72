package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.McaLs;

/** Runs {@link McaLs}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.mcals",
    label = "Baseline mcaLS...",
    headless = true,
    description = "arPLS that also leaves the two ends of each band at the same height.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ReweightedCommand.FAMILY,
    citation = "Yang et al. 2020, doi:10.1177/0003702819885002",
    departs = {"the bands were found above a first arPLS fit", ClassicalText.TAMED},
    notes =
        "The bands are found above a first arPLS fit. With mu = 0 it is arPLS. Up to three outlying channels at each end are left out of the fit.")
public final class McaLsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Parameter(
      label = "Symmetry (mu)",
      description =
          "How strongly the two ends of each band are pulled to the same corrected height.",
      persist = false)
  private double mu = 100;

  @Override
  Step baseline() {
    return new McaLs(lambda, mu, convergence());
  }
}
