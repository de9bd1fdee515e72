package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.AdaptiveFilter;

/** Runs {@link AdaptiveFilter}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.adaptive",
    label = "Smooth Adaptive (NNAF)...",
    headless = true,
    description =
        "Predicts each channel from its neighbours, with weights that it learns along the way.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Wu and Zhou 2024, doi:10.3389/fchem.2024.1409527",
    departs = {
      "a sigmoid of the error set the learning rate in place of a trained network",
      "the spectrum was its own desired signal"
    },
    notes =
        "A sigmoid of the error sets the learning rate, in place of the paper's trained network, and the spectrum is its own desired signal. The weights are symmetric and run both ways, so bands do not move. What is missed by over 3.5 times the noise is put back, spikes included.")
public final class AdaptiveFilterCommand extends NoiseAwareCommand {
  @Parameter(
      label = "Window (channels)",
      description = "An odd number: the channel and the neighbours that predict it.",
      persist = false)
  private int window = 11;

  @Parameter(
      label = "Learning rate",
      description = "The largest step of the weights, from 0 to 1.",
      persist = false)
  private double rate = 0.05;

  @Override
  protected List<Step> steps() {
    return List.of(new AdaptiveFilter(window, rate, noise()));
  }
}
