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
    departs = {
      "the threshold rose with the shot noise",
      "only peaks with the shape of a spike were replaced"
    },
    notes =
        "The default threshold is higher than the published 98% level, which would flag 2% of clean values, and it rises with the shot noise. A peak is replaced only if it also has the shape of a spike: narrow with sharp corners, or a lone kink on a band. One spectrum cannot tell a line under 3 channels wide from a spike, so do not use it on LIBS.")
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
