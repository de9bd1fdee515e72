package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.ModelFree;

/** Runs {@link ModelFree}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.model-free",
    label = "Baseline Model-Free...",
    headless = true,
    description =
        "A running median of the noise extrema, smoothed. It suits sparse lines of either sign.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.FILTERS,
    citation = "Friedrichs 1995, J. Biomol. NMR 5, 147",
    departs = {"the ends were continued along a line through medians", ClassicalText.TAMED},
    notes =
        "With points=all it equals pybaselines except within two radii of the ends, where the two can differ by much of the height of a band that lies there. There we continue the spectrum along a line through medians, as a least-squares line is tilted by a band. points=extrema has no independent implementation to check against, and takes all points wherever a window has too little noise to make extrema. The baseline bulges under crowded bands and under bands on a steep slope. Time grows with the radius, so by default faster than the channels until the radius stops growing. The default radius is twice "
            + ClassicalText.SPAN
            + ClassicalText.ENDS)
public final class ModelFreeCommand extends GuidedCommand {
  @Parameter(
      label = ClassicalText.RADIUS_LABEL,
      description = "About five times the width of a band; 0 chooses it from the axis.",
      persist = false)
  private int radius = 0;

  @Parameter(
      label = "Median of",
      description =
          "Noise has many local maxima and minima and bands have few, so extrema avoid the bands.",
      choices = {"extrema", "all"},
      persist = false)
  private String points = "extrema";

  @Override
  Step baseline() {
    return new ModelFree(radius, points.equals("extrema"));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (points.equals("all")) {
      departures.add("the median was of all points, not of the extrema");
    }
    super.addDepartures(departures);
  }
}
