package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Kalman;

/** Runs {@link Kalman}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.kalman",
    label = "Smooth Kalman...",
    headless = true,
    description =
        "Tracks level and slope along the spectrum, and then corrects them on the way back.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Kalman 1960, J. Basic Eng. 82, 35",
    departs = {"a backward (Rauch-Tung-Striebel) pass was added"},
    notes =
        "Channels are treated as evenly spaced. The backward (Rauch-Tung-Striebel) pass is our addition, as the filter alone shifts bands. With it, the result equals smooth.whittaker with lambda = 1 / ratio.")
public final class KalmanCommand extends StepCommand {
  @Parameter(
      label = "Process to measurement noise",
      description = "The ratio of their variances. Smaller is smoother.",
      persist = false)
  private double ratio = 0.5;

  @Override
  protected List<Step> steps() {
    return List.of(new Kalman(ratio));
  }
}
