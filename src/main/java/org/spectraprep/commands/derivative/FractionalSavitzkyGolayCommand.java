package org.spectraprep.commands.derivative;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.derivative.FractionalSavitzkyGolay;

/** Runs {@link FractionalSavitzkyGolay}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "derivative.fractional-savgol",
    label = "Derivative Fractional Savitzky-Golay...",
    headless = true,
    description =
        "Takes a derivative between the whole orders, of a polynomial fitted in a moving window.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Zheng et al. 2015, doi:10.1016/j.cclet.2014.10.023",
    departs = {"the derivative was taken per axis unit"},
    notes =
        "It is the Riemann-Liouville derivative of each window's polynomial, counted from one channel before the window, and is per axis unit to that power. Whole orders equal `derivative.savgol`. Between them an offset is not removed, bands shift towards the low end, and the values depend on the window. It is far less noisy than `derivative.fractional`.")
public final class FractionalSavitzkyGolayCommand extends StepCommand {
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
      description = "From 0, which only smooths, through 1, the slope, to 2, the curvature.",
      persist = false)
  private double derivative = 0.5;

  @Override
  protected List<Step> steps() {
    return List.of(new FractionalSavitzkyGolay(window, order, derivative));
  }
}
