package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.MovingMedian;

/** Runs {@link MovingMedian}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.median",
    label = "Smooth Median...",
    headless = true,
    description = "Replaces each value by the median of a window around it.")
@Manual(
    basis = Manual.Basis.CHECKED,
    notes =
        "It removes anything narrower than half the window, and flattens the tops of bands. The ends are continued along their slope.")
public final class MovingMedianCommand extends StepCommand {
  @Parameter(
      label = "Window (channels)",
      description = "An odd number, well under the narrowest band's width.",
      persist = false)
  private int window = 5;

  @Override
  protected List<Step> steps() {
    return List.of(new MovingMedian(window));
  }
}
