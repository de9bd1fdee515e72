package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.IModPoly;
import org.spectraprep.methods.baseline.ModPoly;

/** Runs {@link ModPoly}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.modpoly",
    label = "Baseline ModPoly...",
    headless = true,
    description = "A polynomial, refitted with everything above it cut off.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.CURVES,
    citation = "Lieber and Mahadevan-Jansen 2003, Appl. Spectrosc. 57, 1363",
    departs = {ClassicalText.TAMED},
    notes =
        "It sinks toward the bottom of the noise. The tolerance is relative to the fit itself, so a large offset stops it early, still inside the bands; lower the tolerance then."
            + ClassicalText.DIVES
            + ClassicalText.ENDS)
public final class ModPolyCommand extends IterativeCommand {
  @Parameter(
      label = ClassicalText.ORDER_LABEL,
      description = ClassicalText.ORDER_HELP,
      persist = false)
  private int order = 5;

  public ModPolyCommand() {
    super(IModPoly.CONVERGENCE);
  }

  @Override
  Step baseline() {
    return new ModPoly(order, convergence());
  }
}
