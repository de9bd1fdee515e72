package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.WhittakerSmoother;

/** Runs {@link WhittakerSmoother}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.whittaker",
    label = "Smooth Whittaker...",
    headless = true,
    description = "Finds the curve that best balances closeness to the data against roughness.")
@Manual(
    basis = Manual.Basis.CHECKED,
    notes =
        "Channels are treated as evenly spaced. Roughness is the sum of squared second differences.")
public final class WhittakerSmootherCommand extends StepCommand {
  @Parameter(
      label = "Smoothness (lambda)",
      description = "Larger is smoother. Change it by factors of ten.",
      persist = false)
  private double lambda = 2;

  @Override
  protected List<Step> steps() {
    return List.of(new WhittakerSmoother(lambda));
  }
}
