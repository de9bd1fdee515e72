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
    notes =
        "The window is flat, unlike the ball of ImageJ's Subtract Background. It runs along the bottom of the noise, and rises into bands that stand on a steep slope. The default radius is "
            + ClassicalText.SPAN
            + ClassicalText.ENDS)
public final class RollingBallCommand extends RadiusCommand {

  @Override
  Step baseline() {
    return new RollingBall(radius());
  }
}
