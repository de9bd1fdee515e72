package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.RollingBall;

/** Runs {@link RollingBall}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.rolling-ball",
    label = "Baseline Rolling Ball...",
    headless = true,
    description = "A running minimum, then a running maximum, then a running mean.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.FILTERS,
    citation = "Kneen and Annegarn 1996, Nucl. Instrum. Methods B 109, 209",
    departs = {
      "the window was flat and of one width",
      "the ends were continued along a line through medians",
      ClassicalText.TAMED
    },
    notes =
        "It equals pybaselines except within two radii of the ends. There we continue the spectrum along a line through medians, so that a slope goes on, while pybaselines levels off. On steep fluorescence the two then differ by more than the height of the bands. The window is flat, unlike the ball of ImageJ's Subtract Background. It runs along the bottom of the noise, and rises into bands that stand on a steep slope. The default radius is "
            + ClassicalText.SPAN
            + ClassicalText.ENDS)
public final class RollingBallCommand extends RadiusCommand {

  @Override
  Step baseline() {
    return new RollingBall(radius());
  }
}
