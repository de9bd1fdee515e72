package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.RubberBand;

/** Runs {@link RubberBand}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.rubberband",
    label = "Baseline Rubber Band...",
    headless = true,
    description = "The lower convex hull: a band stretched under the spectrum. It has no settings.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.CURVES,
    notes =
        "It touches the bottom of the noise and cannot rise into a hump, so it suits infrared absorbance better than fluorescence."
            + ClassicalText.ENDS)
public final class RubberBandCommand extends GuidedCommand {
  @Override
  Step baseline() {
    return new RubberBand();
  }
}
