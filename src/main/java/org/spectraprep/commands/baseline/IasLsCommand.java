package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.IasLs;

/** Runs {@link IasLs}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.iasls",
    label = "Baseline IAsLS...",
    headless = true,
    description =
        "AsLS with squared weights and a term for the slope of the residual. Follows the lowest points.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "He et al. 2014, doi:10.1039/c4ay00068d",
    departs = {ClassicalText.TAMED},
    notes =
        "The weights are squared, so p = 0.01 acts like 0.0001 in AsLS and the baseline runs under the noise. It also needs a smaller lambda than AsLS. Raise p to 0.1 or more for noisy spectra. Up to three outlying channels at each end are left out of the fit.")
public final class IasLsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e4;

  @Parameter(
      label = "Asymmetry (p)",
      description = "The weight of points above the baseline.",
      persist = false)
  private double p = 0.01;

  @Parameter(
      label = "Slope weight (lambda1)",
      description = "How closely the baseline's slope follows the spectrum's.",
      persist = false)
  private double lambda1 = 1e-4;

  @Override
  Step baseline() {
    return new IasLs(lambda, p, lambda1, convergence());
  }
}
