package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.AsPls;

/** Runs {@link AsPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.aspls",
    label = "Baseline asPLS...",
    headless = true,
    description = "A baseline that is stiff under the bands and supple between them.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Zhang, Tang, Tong, Wang and Wang 2020, doi:10.1080/00387010.2020.1730908",
    notes =
        "The paper prints k = 2, but only 0.5 gives its published errors. Each iteration amplifies rounding error, so after a full run two programs, or two inputs a part in a billion apart, can differ by some percent of the spectrum's range. For the same reason its weights seldom settle. Up to three outlying points at each end are set aside.")
public final class AsPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e7;

  @Parameter(
      label = "Steepness (k)",
      description = "How quickly weights fall above the noise.",
      persist = false)
  private double k = 0.5;

  @Override
  Step baseline() {
    return new AsPls(lambda, k, convergence());
  }
}
