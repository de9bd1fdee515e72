package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.SavitzkyGolay;

/** Runs {@link SavitzkyGolay}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.savgol",
    label = "Smooth Savitzky-Golay...",
    headless = true,
    description =
        "Fits a polynomial in a moving window, which keeps band heights better than a mean.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation = "Savitzky and Golay 1964, doi:10.1021/ac60214a047",
    departs = {"the end windows' own polynomials gave the ends"},
    notes =
        "Channels are treated as evenly spaced. The first and last windows' own polynomials give the ends.")
public final class SavitzkyGolayCommand extends StepCommand {
  @Parameter(
      label = "Window (channels)",
      description = "An odd number, no more than the narrowest band's width.",
      persist = false)
  private int window = 7;

  @Parameter(
      label = "Polynomial order",
      description = "Higher follows sharp bands better and smooths less.",
      persist = false)
  private int order = 3;

  @Override
  protected List<Step> steps() {
    return List.of(new SavitzkyGolay(window, order));
  }
}
