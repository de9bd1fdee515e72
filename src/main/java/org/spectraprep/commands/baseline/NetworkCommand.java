package org.spectraprep.commands.baseline;

import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.network.Network;
import org.spectraprep.methods.baseline.network.NetworkBaseline;

/** What the trained networks share. */
abstract class NetworkCommand extends GuidedCommand {
  static final String FAMILY = "Neural Networks";
  static final String NOTES =
      "The layers and the training are ours, on simulated spectra alone: the spectrum is averaged into 256 bins, and the network tells a smoother how far to trust each. A band wider than about an eighth of the spectrum is taken for background. docs/networks.md gives the errors and the limits.";

  abstract Network network();

  @Override
  final Step baseline() {
    return new NetworkBaseline(network());
  }
}
