package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.baseline.network.Network;

/** Runs {@link Network#VAE}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.vae",
    label = "Baseline VAE...",
    headless = true,
    description =
        "A trained variational autoencoder that also estimates the uncertainty of its baseline.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = NetworkCommand.FAMILY,
    citation = "Siddique and Mahmud 2024, ICNC, p. 579",
    departs = {"the layers are SpectraPrep's own, trained on simulated spectra"},
    notes =
        NetworkCommand.NOTES
            + " The uncertainty is a standard deviation in the units of the data: a plot for one spectrum, a quality image for a map.")
public final class VaeCommand extends NetworkCommand {
  @Override
  Network network() {
    return Network.VAE;
  }
}
