package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.IModPoly;

/** Runs {@link IModPoly}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.imodpoly",
    label = "Baseline I-ModPoly...",
    headless = true,
    description =
        "A polynomial under the bands that allows for the noise. The usual choice for tissue Raman.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.CURVES,
    citation = "Zhao, Lui, McLean and Zeng 2007, Appl. Spectrosc. 61, 1225",
    departs = {ClassicalText.TAMED},
    notes =
        "The tolerance applies to the standard deviation about the fit. One polynomial cannot follow ripples or a narrow hump. Fewer very long spectra are fitted side by side, so time per channel rises on them."
            + ClassicalText.DIVES
            + ClassicalText.ENDS)
public final class IModPolyCommand extends IterativeCommand {
  @Parameter(
      label = ClassicalText.ORDER_LABEL,
      description = ClassicalText.ORDER_HELP,
      persist = false)
  private int order = 5;

  public IModPolyCommand() {
    super(IModPoly.CONVERGENCE);
  }

  @Override
  Step baseline() {
    return new IModPoly(order, convergence());
  }
}
