package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.clean.AutoClean;

/** Runs {@link AutoClean} on the background. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.auto",
    label = "Baseline Automatic...",
    headless = true,
    description =
        "Fits bands and background together over the whole map, so that broad bands and tails are kept.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "Remove cosmic rays first. Features broader than 280 cm-1 count as background, and so does etalon ripple. See [automatic cleaning](../automatic-cleaning.md).")
public final class AutoBaselineCommand extends BaselineCommand {
  @Override
  Step baseline() {
    return new AutoClean(false, true);
  }
}
