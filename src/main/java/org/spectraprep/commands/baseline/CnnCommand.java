package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.baseline.network.Network;

/** Runs {@link Network#CNN}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.cnn",
    label = "Baseline CNN...",
    headless = true,
    description = "A small trained convolutional network. It has no parameters to tune.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = NetworkCommand.FAMILY,
    citation = "Kiranyaz et al. 2021, doi:10.1016/j.ymssp.2020.107398",
    departs = {"the layers are SpectraPrep's own, trained on simulated spectra"},
    notes = NetworkCommand.NOTES)
public final class CnnCommand extends NetworkCommand {
  @Override
  Network network() {
    return Network.CNN;
  }
}
