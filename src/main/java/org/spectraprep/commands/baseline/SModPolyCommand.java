package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.SModPoly;

/** Runs {@link SModPoly}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.s-modpoly",
    label = "Baseline S-ModPoly...",
    headless = true,
    description = "Polynomials under overlapping windows, blended into one smooth baseline.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.CURVES,
    citation = "Ma et al. 2025, doi:10.1002/jrs.6772",
    departs = {
      "the windows were blended with Hann weights",
      ClassicalText.CLIPPED_DEPARTS,
      ClassicalText.TAMED
    },
    notes =
        "The windows overlap by half, are widened until they end in valleys, and are blended with Hann weights."
            + ClassicalText.CLIPPED)
public final class SModPolyCommand extends IterativeCommand {
  @Parameter(
      label = "Segments",
      description =
          "How many times shorter a window is than the spectrum. More follow finer bends.",
      persist = false)
  private int segments = 3;

  @Parameter(
      label = ClassicalText.ORDER_LABEL,
      description = ClassicalText.ORDER_HELP,
      persist = false)
  private int order = 3;

  @Override
  Step baseline() {
    return new SModPoly(segments, order, convergence());
  }
}
