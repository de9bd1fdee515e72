package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.BSpline;

/** Runs {@link BSpline}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.bspline",
    label = "Baseline B-Spline...",
    headless = true,
    description = "A cubic spline on evenly spaced knots, refitted under the bands.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.CURVES,
    citation = "Wang et al. 2015, doi:10.1088/0957-0233/26/11/115503",
    notes =
        "One fit would follow the bands, so it is repeated on the spectrum cut off one noise deviation above the last fit."
            + ClassicalText.CLIPPED)
public final class BSplineCommand extends IterativeCommand {
  @Parameter(
      label = "Inner knots",
      description = "More follow finer bends. Keep them further apart than a band is wide.",
      persist = false)
  private int knots = 5;

  @Override
  Step baseline() {
    return new BSpline(knots, convergence());
  }
}
