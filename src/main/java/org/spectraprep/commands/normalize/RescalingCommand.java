package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.Rescaling;
import org.spectraprep.spectra.ParameterException;

/** The choice that the rescalings share: by each spectrum's statistics, or by each channel's. */
abstract class RescalingCommand extends LearningCommand {
  @Parameter(
      label = "Statistics of each",
      description = "A spectrum's over its channels, or a channel's over the spectra learned from.",
      choices = {"spectrum", "channel"},
      persist = false)
  private String scope = "spectrum";

  abstract Rescaling rule();

  @Override
  protected final List<Step> steps() {
    if (scope.equals("channel")) {
      return List.of(rule().perChannel());
    }
    if (!learnsFromAll()) {
      throw new ParameterException(
          "With scope=spectrum there is nothing to learn. Set scope=channel, or leave learn and from alone.");
    }
    return List.of(rule());
  }
}
