package org.spectraprep.commands.baseline;

import java.util.List;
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
    description = "A cubic spline on even or adaptive knots, refitted under the bands.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.CURVES,
    citation = "Wang et al. 2015, doi:10.1088/0957-0233/26/11/115503",
    departs = {ClassicalText.CLIPPED_DEPARTS, ClassicalText.TAMED},
    notes =
        "The paper adapts its knots to the spectrum; the default spaces them evenly. With placement=adaptive they go where a rough arPLS fit bends most, by a rule of our own. That follows a narrow hump of background far better, but also climbs further into broad bands. One fit would follow the bands, so it is repeated on the spectrum cut off one noise deviation above the last fit."
            + ClassicalText.CLIPPED)
public final class BSplineCommand extends IterativeCommand {
  @Parameter(
      label = "Inner knots",
      description = "More follow finer bends. Keep them further apart than a band is wide.",
      persist = false)
  private int knots = 5;

  @Parameter(
      label = "Place the knots",
      description = "Adaptive puts them where each background bends most. It is slower.",
      choices = {"even", "adaptive"},
      persist = false)
  private String placement = "even";

  @Override
  Step baseline() {
    return new BSpline(knots, convergence(), placement.equals("adaptive"));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (placement.equals("even")) {
      departures.add("the knots were evenly spaced, not adaptive");
    }
    if (placement.equals("adaptive")) {
      departures.add("the knots were placed by the curvature of a rough arPLS fit");
    }
    super.addDepartures(departures);
  }
}
