package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.L1Norm;

/** Runs {@link L1Norm}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.l1",
    label = "Normalize Sum (L1)...",
    headless = true,
    description = "Divides each spectrum by the sum of its absolute values.")
@Manual(basis = Manual.Basis.PUBLISHED, notes = "An all-zero spectrum becomes NaN and is counted.")
public final class L1NormCommand extends StepCommand {
  @Override
  protected List<Step> steps() {
    return List.of(new L1Norm());
  }
}
