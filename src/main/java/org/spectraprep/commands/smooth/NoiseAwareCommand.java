package org.spectraprep.commands.smooth;

import org.scijava.plugin.Parameter;
import org.spectraprep.commands.StepCommand;

/** A smoother that goes by the size of the noise. */
abstract class NoiseAwareCommand extends StepCommand {
  @Parameter(
      label = "Noise",
      description =
          "Its standard deviation, in intensity units. 0 estimates it from each spectrum.",
      persist = false)
  private double noise;

  final double noise() {
    return noise;
  }
}
