package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.MissingPoint;

/** Runs {@link MissingPoint}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.missing-point",
    label = "Despike Missing Point...",
    headless = true,
    description = "Replaces points that stand above a parabola fitted to those around them.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Phillips and Harris 1990, doi:10.1021/ac00220a017",
    departs = {"the test for a spike is SpectraPrep's own"},
    notes =
        "The detector is ours: a run of up to width channels must stand clear of both the noise and the parabola's misfit. It counts in channels, whatever their spacing. Wider or clustered spikes stay, in whole or in part.")
public final class MissingPointCommand extends StepCommand {
  @Parameter(
      label = "Threshold (noise sd)",
      description = "How far above the parabola a spike must stand.",
      persist = false)
  private double threshold = 5;

  @Parameter(
      label = "Radius (channels)",
      description = "How many channels on each side the parabola is fitted to.",
      persist = false)
  private int radius = 3;

  @Parameter(
      label = "Widest spike (channels)",
      description = "The most adjacent channels that are replaced together.",
      persist = false)
  private int width = 3;

  @Override
  protected List<Step> steps() {
    return List.of(new MissingPoint(threshold, radius, width));
  }
}
