package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.LambdaChoice;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.LambdaCriterion;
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
    citation =
        "Eilers 2003, doi:10.1021/ac034173t; Cobas et al. 2006, doi:10.1016/j.jmr.2006.07.013",
    example = "regions=400-720,1450-1800",
    departs = {ClassicalText.TAMED},
    notes =
        "Beyond the outermost ranges the baseline goes on as a straight line, so give a range near each end. Up to three outlying channels at each end are left out of the fit."
            + ChoosingCommand.NOTES)
public final class WplsCommand extends GuidedCommand {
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

  @Parameter(
      label = LambdaChoice.LABEL,
      description = LambdaChoice.HELP,
      choices = {LambdaChoice.GIVEN, "cross-validation", "l-curve"},
      persist = false)
  private String choose = LambdaChoice.GIVEN;

  @Override
  Step baseline() {
    Wpls given = new Wpls(lambda, Range.parseAll("regions", regions));
    return choose.equals(LambdaChoice.GIVEN)
        ? given
        : choice(LambdaCriterion.class, choose).forBaseline(given.regions(), Wpls::new);
  }

  @Override
  protected void addDepartures(List<String> departures) {
    departures.addAll(LambdaChoice.departures(choose));
    super.addDepartures(departures);
  }
}
