package org.spectraprep.commands.normalize;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.normalize.MinMax;
import org.spectraprep.methods.normalize.Rescaling;

/** Runs {@link MinMax}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.minmax",
    label = "Normalize Min-Max...",
    headless = true,
    description = "Scales each spectrum or each channel to run from 0 to 1.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "A flat spectrum, or with scope=channel a constant channel, becomes NaN and is counted. Values beyond those learned from fall outside 0 to 1.")
public final class MinMaxCommand extends RescalingCommand {
  @Override
  Rescaling rule() {
    return new MinMax();
  }
}
