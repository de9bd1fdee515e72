package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Hvd;

/** Runs {@link Hvd}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.hvd",
    label = "Smooth Hilbert Vibration (HVD)...",
    headless = true,
    description = "Keeps the strongest few oscillations of the spectrum, and its trend.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Feldman 2006, doi:10.1016/j.jsv.2005.12.058",
    notes =
        "Channels are treated as evenly spaced. It suits oscillating signals, such as fringes and modulated lines. Isolated sharp bands come out lower and with ringing. It stops after a fixed number of components.")
public final class HvdCommand extends StepCommand {
  @Parameter(
      label = "Components",
      description = "More keep more detail, and more noise.",
      persist = false)
  private int components = 5;

  @Parameter(
      label = "Averaging (channels)",
      description = "The standard deviation of the low-pass filter for frequency and amplitude.",
      persist = false)
  private double sigma = 8;

  @Override
  protected List<Step> steps() {
    return List.of(new Hvd(components, sigma));
  }
}
