package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.LagPlot;

/** Runs {@link LagPlot}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.lag-plot",
    label = "Despike Lag Plot...",
    headless = true,
    description =
        "Removes spikes of one or two channels from each spectrum alone, against the Allan deviation.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Maury and Revilla 2015, doi:10.1366/14-07834",
    notes =
        "The default threshold is higher than the published 98% level, which would flag 2% of clean values, and it rises with the shot noise. Strong bands under about 10 channels wide may be taken for spikes.")
public final class LagPlotCommand extends StepCommand {
  @Parameter(
      label = "Threshold (Allan deviations)",
      description = "How far from the lag plot's diagonal a spike must lie.",
      persist = false)
  private double threshold = 5;

  @Override
  protected List<Step> steps() {
    return List.of(new LagPlot(threshold));
  }
}
