package org.spectraprep.commands.derivative;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.derivative.Fractional;

/** Runs {@link Fractional}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "derivative.fractional",
    label = "Derivative Fractional...",
    headless = true,
    description = "Takes the Grunwald-Letnikov derivative, of an order between the whole ones.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Zhang et al. 2022, doi:10.1016/j.biosystemseng.2022.04.023",
    departs = {"the sum was not truncated, and was taken per axis unit"},
    notes =
        "The sum is never truncated. It starts at the low end of the axis, whichever way that is stored, and takes the spectrum to be zero before it: so the first channels hold a jump, unless anchored is set. Order 1 is the backward difference, half a channel late; with centered, orders 1 and 2 are exact for a parabola after the first channels. An uneven axis is interpolated to even steps and back, which smooths a little. The sum is a Fourier convolution, so the time for n channels goes as n log n.")
public final class FractionalCommand extends StepCommand {
  @Parameter(
      label = "Order",
      description = "From 0, the spectrum itself, to 2, the second derivative.",
      persist = false)
  private double order = 0.5;

  @Parameter(
      label = "Subtract the first value",
      description = "Removes the jump at the start, and any offset.",
      persist = false)
  private boolean anchored;

  @Parameter(
      label = "Undo the lag",
      description = "Moves the result back by order / 2 channels.",
      persist = false)
  private boolean centered;

  @Override
  protected List<Step> steps() {
    return List.of(new Fractional(order, anchored, centered));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (anchored) {
      departures.add("the first value was subtracted");
    }
    if (centered) {
      departures.add("the lag was undone");
    }
    super.addDepartures(departures);
  }
}
