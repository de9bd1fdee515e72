package org.spectraprep.commands.normalize;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.normalize.Center;
import org.spectraprep.methods.normalize.Rescaling;

/** Runs {@link Center}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.center",
    label = "Normalize Mean Center...",
    headless = true,
    description = "Subtracts the mean of each spectrum or of each channel.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes = "scope=channel subtracts the mean spectrum, as is usual before PCA or PLS.")
public final class CenterCommand extends RescalingCommand {
  @Override
  Rescaling rule() {
    return new Center();
  }
}
