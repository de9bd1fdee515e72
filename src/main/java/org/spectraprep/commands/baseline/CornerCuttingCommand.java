package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.CornerCutting;

/** Runs {@link CornerCutting}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.bezier",
    label = "Baseline Bezier Corner Cutting...",
    headless = true,
    description =
        "Cuts off upper corners until the bands fall, and lays a curve along what is left.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.CURVES,
    citation = "Liu, Zhou and Yu 2015, doi:10.1039/C5AN01184A",
    departs = {ClassicalText.TAMED},
    notes =
        "It needs no width, but runs along the bottom of the noise, and the round at which it stops can differ between similar spectra."
            + ClassicalText.ENDS)
public final class CornerCuttingCommand extends GuidedCommand {
  @Parameter(
      label = "Round limit",
      description = "The corners usually run out within 20 rounds of cutting.",
      persist = false)
  private int iterations = 100;

  @Override
  Step baseline() {
    return new CornerCutting(iterations);
  }
}
