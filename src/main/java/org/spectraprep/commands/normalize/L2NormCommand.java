package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.L2Norm;

/** Runs {@link L2Norm}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.l2",
    label = "Normalize Vector (L2)...",
    headless = true,
    description = "Divides each spectrum by the root of its sum of squares.")
@Manual(basis = Manual.Basis.PUBLISHED, notes = "An all-zero spectrum becomes NaN and is counted.")
public final class L2NormCommand extends StepCommand {
  @Override
  protected List<Step> steps() {
    return List.of(new L2Norm());
  }
}
