package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.clean.AutoClean;

/** Runs {@link AutoClean} on the noise. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.auto",
    label = "Smooth Automatically...",
    headless = true,
    description =
        "Removes noise with what the whole map shows, and keeps rare particles and band positions.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "Remove cosmic rays first: they are kept like any rare feature. One spectrum, or a few, are smoothed by wavelets alone. See [automatic cleaning](../automatic-cleaning.md).")
public final class AutoSmoothCommand extends StepCommand {
  @Override
  protected List<Step> steps() {
    return List.of(new AutoClean(true, false));
  }
}
