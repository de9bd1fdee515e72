package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Seals;

/** Runs {@link Seals}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.seals",
    label = "Baseline SEALS...",
    headless = true,
    description =
        "arPLS that judges each point by the energy around it, so that noise on a weak band pulls less.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ReweightedCommand.FAMILY,
    citation = "Guo et al. 2023, doi:10.1364/AO.489478",
    departs = {"a Gaussian stood in for the source's energy kernel", ClassicalText.TAMED},
    notes =
        "A Gaussian stands in for the paper's energy kernel, whose formula we do not have. A spectrum of many more channels needs more passes at the same lambda, so time grows faster than its length. Up to three outlying channels at each end are left out of the fit.")
public final class SealsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Parameter(
      label = "Kernel width (sigma)",
      description = "The standard deviation of the kernel, in channels.",
      persist = false)
  private double sigma = 3;

  @Override
  Step baseline() {
    return new Seals(lambda, sigma, convergence());
  }
}
