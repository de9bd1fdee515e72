package org.spectraprep.commands.derivative;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.derivative.FiniteDifference;

/** Runs {@link FiniteDifference}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "derivative.difference",
    label = "Derivative Finite Difference...",
    headless = true,
    description = "Takes the slope or curvature from each channel and its two neighbours.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "The result is per axis unit, and exact for a parabola on any axis, to its ends. The differences are central, as forward ones shift bands by half a channel. Nothing is smoothed, so noise grows. Each channel has weights of its own, and working them out takes most of the time on a few long spectra.")
public final class FiniteDifferenceCommand extends StepCommand {
  @Parameter(
      label = "Derivative",
      description = "1 for the slope, 2 for the curvature.",
      persist = false)
  private int derivative = 1;

  @Override
  protected List<Step> steps() {
    return List.of(new FiniteDifference(derivative));
  }
}
