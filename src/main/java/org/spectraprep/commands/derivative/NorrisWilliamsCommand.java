package org.spectraprep.commands.derivative;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.derivative.NorrisWilliams;

/** Runs {@link NorrisWilliams}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "derivative.norris-williams",
    label = "Derivative Norris-Williams...",
    headless = true,
    description = "Takes differences between the means of segments a gap apart.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Norris and Williams 1984, Cereal Chem. 61, 158",
    departs = {"the differences were divided by the distance along the axis"},
    notes =
        "The result is per axis unit, and exact for a parabola on any axis, to its ends. Some programs leave out the division by the distance; their values differ by a constant factor.")
public final class NorrisWilliamsCommand extends StepCommand {
  @Parameter(
      label = "Segment (channels)",
      description = "An odd number of channels to average.",
      persist = false)
  private int window = 5;

  @Parameter(
      label = "Gap (channels)",
      description = "From the centre of the middle segment to that of each outer one.",
      persist = false)
  private int gap = 1;

  @Parameter(
      label = "Derivative",
      description = "1 for the slope, 2 for the curvature.",
      persist = false)
  private int derivative = 1;

  @Override
  protected List<Step> steps() {
    return List.of(new NorrisWilliams(window, gap, derivative));
  }
}
