package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Piecewise;

/** Runs {@link Piecewise}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.piecewise",
    label = "Baseline Piecewise Polynomial...",
    headless = true,
    description =
        "A low polynomial under each of several segments, cut in the valleys between bands.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.CURVES,
    citation = "Hu et al. 2018, doi:10.1007/s13320-018-0512-y",
    departs = {
      "the cuts were moved into valleys and each order chosen by the Bayesian information criterion",
      "the fits were bent to meet at the cuts",
      ClassicalText.CLIPPED_DEPARTS,
      ClassicalText.TAMED
    },
    notes =
        "Each segment takes the order with the least Bayesian information criterion. The segments are fitted apart and then bent to meet, so the baseline can have a corner at a cut; S-ModPoly has none."
            + ClassicalText.CLIPPED)
public final class PiecewiseCommand extends IterativeCommand {
  @Parameter(
      label = "Segments",
      description = "More follow finer bends. Each should be much wider than a band.",
      persist = false)
  private int segments = 4;

  @Parameter(
      label = "Highest order",
      description = "The highest order that a segment may take.",
      persist = false)
  private int order = 2;

  @Override
  Step baseline() {
    return new Piecewise(segments, order, convergence());
  }
}
