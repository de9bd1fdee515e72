package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Wpls;
import org.spectraprep.spectra.Range;

/** Runs {@link Wpls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.wpls",
    label = "Baseline Weighted PLS...",
    headless = true,
    description = "A smooth baseline through the ranges that you know to hold no band.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    family = ReweightedCommand.FAMILY,
    citation = "Yan 2025, doi:10.1016/j.isci.2025.112759",
    example = "regions=400-720,1450-1800",
    notes =
        "Beyond the outermost ranges the baseline goes on as a straight line, so give a range near each end. Up to three outlying points at each end are set aside.")
public final class WplsCommand extends BaselineCommand {
  @Parameter(
      label = "Ranges without bands",
      description = "In axis units, as in 400-600,1750-1800.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = ReweightedCommand.LAMBDA_LABEL,
      description = ReweightedCommand.LAMBDA_HELP,
      persist = false)
  private double lambda = 1e6;

  @Override
  Step baseline() {
    return new Wpls(lambda, Range.parseAll("regions", regions));
  }
}
