package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.Resample;

/** Runs {@link Resample}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.resample",
    label = "Resample Spectral Axis...",
    headless = true,
    description = "Puts the spectra on an evenly spaced axis.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "The axis keeps its direction and is never extended. A stretch that was cropped away is NaN. Interpolation smooths and correlates the noise, so remove spikes first. Each channel has weights of its own, and working them out takes much of the time on a few long spectra.")
public final class ResampleCommand extends StepCommand {
  @Parameter(
      label = "Lowest position",
      description = "In axis units. 0 takes that of the data.",
      persist = false)
  private double start;

  @Parameter(
      label = "Highest position",
      description = "In axis units. 0 takes that of the data.",
      persist = false)
  private double end;

  @Parameter(
      label = "Spacing",
      description = "In axis units. 0 keeps the number of channels.",
      persist = false)
  private double step;

  @Parameter(
      label = "Method",
      description =
          "cubic keeps sharp bands best; mean suits a coarser axis, as it skips no channel.",
      choices = {"linear", "cubic", "mean"},
      persist = false)
  private String method = "linear";

  @Override
  protected List<Step> steps() {
    return List.of(new Resample(start, end, step, choice(Resample.Method.class, method)));
  }
}
