package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Gaussian;

/** Runs {@link Gaussian}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.gaussian",
    label = "Smooth Gaussian...",
    headless = true,
    description = "Takes a moving mean with Gaussian weights.")
@Manual(
    basis = Manual.Basis.CHECKED,
    notes =
        "Channels are treated as evenly spaced. Near the ends a line is fitted under the same weights, so a slope is not bent. Bands become wider and lower.")
public final class GaussianCommand extends StepCommand {
  @Parameter(
      label = "Sigma (channels)",
      description =
          "The weights' standard deviation; keep it under a quarter of the narrowest band's width.",
      persist = false)
  private double sigma = 1;

  @Override
  protected List<Step> steps() {
    return List.of(new Gaussian(sigma));
  }
}
