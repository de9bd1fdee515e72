package org.spectraprep.commands.normalize;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.normalize.Rescaling;
import org.spectraprep.methods.normalize.Standardization;

/** Runs {@link Standardization}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.zscore",
    label = "Normalize Z-Score...",
    headless = true,
    description = "Gives each spectrum or each channel a mean of 0 and a standard deviation of 1.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "The variance has n as its divisor, where SNV has n - 1. A flat spectrum, or with scope=channel a constant channel, becomes NaN and is counted.")
public final class StandardizationCommand extends RescalingCommand {
  @Override
  Rescaling rule() {
    return new Standardization();
  }
}
