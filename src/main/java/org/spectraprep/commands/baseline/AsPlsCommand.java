package org.spectraprep.commands.baseline;

import java.util.List;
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
    description = "A baseline that is stiff under the bands and bends more freely between them.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Zhang, Tang, Tong, Wang and Wang 2020, doi:10.1080/00387010.2020.1730908",
    departs = {ClassicalText.TAMED},
    notes =
        "The paper prints k = 2, but only 0.5 gives its published errors. Each iteration amplifies rounding error, so after a full run two programs, or two inputs a part in a billion apart, can differ by some percent of the spectrum's range. For the same reason its weights seldom settle, so the iteration limit is reported only if the baseline still moves. Up to three outlying channels at each end are left out of the fit.")
public final class AsPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e7;

  @Parameter(
      label = "Steepness (k)",
      description = "Larger makes the baseline ignore points above the noise more sharply.",
      persist = false)
  private double k = 0.5;

  @Override
  Step baseline() {
    return new AsPls(lambda, k, convergence());
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (k != 2) {
      departures.add("k was not the printed 2");
    }
    super.addDepartures(departures);
  }
}
