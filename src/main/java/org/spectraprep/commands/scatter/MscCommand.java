package org.spectraprep.commands.scatter;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.scatter.Msc;

/** Runs {@link Msc}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "scatter.msc",
    label = "Scatter MSC...",
    headless = true,
    description = "Matches each spectrum's gain and offset to those of the mean spectrum.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation = "Geladi, MacDougall and Martens 1985, doi:10.1366/0003702854248656",
    notes =
        "To match a reference spectrum, learn from its file. A flat spectrum has no gain and becomes NaN, one with a negative gain is turned over, and both are counted.")
public final class MscCommand extends LearningCommand {
  @Override
  protected List<Step> steps() {
    return List.of(new Msc());
  }
}
