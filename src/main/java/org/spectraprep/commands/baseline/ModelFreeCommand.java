package org.spectraprep.commands.baseline;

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
    notes =
        "Only points=all has an independent implementation to check against. It also serves wherever a window has too little noise to make extrema. The baseline bulges under crowded bands and under bands on a steep slope. Time grows with the radius, so by default faster than the channels until the radius stops growing. The default radius is twice "
            + ClassicalText.SPAN
            + ClassicalText.ENDS)
public final class ModelFreeCommand extends BaselineCommand {
  @Parameter(
      label = ClassicalText.RADIUS_LABEL,
      description = "About five times the width of a band; 0 chooses it from the axis.",
      persist = false)
  private int radius = 0;

  @Parameter(
      label = "Median of",
      description = "Bands hold few local extrema, so those alone are less biased than all points.",
      choices = {"extrema", "all"},
      persist = false)
  private String points = "extrema";

  @Override
  Step baseline() {
    return new ModelFree(radius, points.equals("extrema"));
  }
}
