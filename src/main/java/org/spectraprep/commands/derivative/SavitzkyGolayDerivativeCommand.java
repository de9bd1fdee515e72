package org.spectraprep.commands.derivative;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.derivative.SavitzkyGolayDerivative;

/** Runs {@link SavitzkyGolayDerivative}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "derivative.savgol",
    label = "Derivative Savitzky-Golay...",
    headless = true,
    description = "Takes the derivative of a polynomial fitted in a moving window.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation = "Savitzky and Golay 1964, doi:10.1021/ac60214a047",
    departs = {
      "the polynomials were fitted at the channels' true positions",
      "the end windows' own polynomials gave the ends"
    },
    notes =
        "The polynomials are fitted at the channels' true positions, so the result is per axis unit and exact for a polynomial of that order on any axis. The first and last windows' own polynomials give the ends. Each channel has weights of its own, and working them out takes most of the time on a few long spectra.")
public final class SavitzkyGolayDerivativeCommand extends StepCommand {
  @Parameter(
      label = "Window (channels)",
      description = "An odd number, about the narrowest band's width.",
      persist = false)
  private int window = 11;

  @Parameter(
      label = "Polynomial order",
      description = "At least the derivative. Higher follows sharp bands better and smooths less.",
      persist = false)
  private int order = 2;

  @Parameter(
      label = "Derivative",
      description = "1 for the slope, 2 for the curvature, up to 4.",
      persist = false)
  private int derivative = 1;

  @Override
  protected List<Step> steps() {
    return List.of(new SavitzkyGolayDerivative(window, order, derivative));
  }
}
