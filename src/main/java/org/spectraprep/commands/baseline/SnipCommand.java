package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Snip;

/** Runs {@link Snip}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.snip",
    label = "Baseline SNIP...",
    headless = true,
    description =
        "Clips each channel to the mean of two others, ever further apart. Fast, and good for narrow lines.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.FILTERS,
    citation = "Ryan et al. 1988, Nucl. Instrum. Methods B 34, 396",
    departs = {
      "the values were neither transformed nor smoothed",
      "the ends were continued by straight lines",
      ClassicalText.TAMED
    },
    notes =
        "It runs along the bottom of the noise, so smooth a noisy spectrum first. The values are not transformed, which keeps the result independent of their unit. The ends are continued by straight lines, as in pybaselines, but a line may not fall faster than the lowest points do. So the two differ where a strong band near an end would make the baseline dive. Time grows with the radius, so by default faster than the channels until the radius stops growing. The passes add up, so a radius r clips bands out to sqrt(r^3 / 3) channels. By default that is one and a half times "
            + ClassicalText.SPAN
            + ClassicalText.ENDS)
public final class SnipCommand extends RadiusCommand {

  @Override
  Step baseline() {
    return new Snip(radius());
  }
}
