package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.WhitakerHayes;

/** Runs {@link WhitakerHayes}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.whitaker-hayes",
    label = "Despike Whitaker-Hayes...",
    headless = true,
    description = "Removes narrow spikes from each spectrum alone, by their steep sides.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Whitaker and Hayes 2018, doi:10.1016/j.chemolab.2018.06.009",
    notes =
        "The paper replaces every steep channel by the mean of its neighbours, which flattens sharp bands; width=0 does that. By default a peak is bridged only if it is no wider than width, has a sharper corner than a band would, and stands clear of the shot noise. One spectrum cannot tell a band under 3 channels wide from a spike.")
public final class WhitakerHayesCommand extends StepCommand {
  @Parameter(
      label = "Threshold",
      description = "The modified z-score above which a step between channels is steep.",
      persist = false)
  private double threshold = 6;

  @Parameter(
      label = "Radius (channels)",
      description = "How far to look to each side of a spike.",
      persist = false)
  private int radius = 5;

  @Parameter(
      label = "Widest spike (channels)",
      description = "Peaks wider than this at half height are kept; 0 keeps none.",
      persist = false)
  private int width = 3;

  @Override
  protected List<Step> steps() {
    return List.of(new WhitakerHayes(threshold, radius, width));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (width > 0) {
      departures.add(
          "only narrow peaks with sharp corners were replaced, by a straight line and not by the local mean");
    }
    super.addDepartures(departures);
  }
}
