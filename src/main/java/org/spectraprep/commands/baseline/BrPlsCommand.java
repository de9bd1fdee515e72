package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.BrPls;

/** Runs {@link BrPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.brpls",
    label = "Baseline BrPLS...",
    headless = true,
    description =
        "A smooth baseline that weighs each point by the probability that it is only noise.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Wang et al. 2022, doi:10.1007/s41365-022-01132-9",
    departs = {ClassicalText.TAMED},
    notes =
        "It estimates the share of channels that hold signal, refits until the baseline settles, and repeats both. The iteration limit holds for each such round, and ten times the limit for all together. It returns the last fit, and pybaselines the last one that moved by more than the tolerance, so on a strong background the two can differ by some tenths of a percent of the bands' height; with tolerance=1e-6 in both they agree, unless pybaselines stops early with a warning. A spectrum of many more channels needs more passes at the same lambda, so time grows faster than its length. Up to three outlying channels at each end are left out of the fit.")
public final class BrPlsCommand extends ReweightedCommand {
  @Parameter(label = LAMBDA_LABEL, description = LAMBDA_HELP, persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return new BrPls(lambda, convergence());
  }
}
