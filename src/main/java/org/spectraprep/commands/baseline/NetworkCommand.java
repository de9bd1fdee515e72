package org.spectraprep.commands.baseline;

import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.network.Network;
import org.spectraprep.methods.baseline.network.NetworkBaseline;

/** What the trained networks share. */
abstract class NetworkCommand extends BaselineCommand {
  static final String FAMILY = "Neural Networks";
  static final String NOTES =
      "The layers and the training are ours, on simulated spectra alone: the network steers a smoother over 256 bins. A band wider than about an eighth of the spectrum is taken for background. docs/networks.md gives the errors and the limits.";

  abstract Network network();

  @Override
  final Step baseline() {
    return new NetworkBaseline(network());
  }
}
