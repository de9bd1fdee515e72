package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.baseline.network.Network;

/** Runs {@link Network#UNET}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.unet",
    label = "Baseline U-Net...",
    headless = true,
    description = "A trained residual U-Net. It has no parameters to tune.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = NetworkCommand.FAMILY,
    citation = "Chen et al. 2022, doi:10.1039/D2AN00868H",
    departs = {"the layers are SpectraPrep's own, trained on simulated spectra"},
    notes = NetworkCommand.NOTES)
public final class UnetCommand extends NetworkCommand {
  @Override
  Network network() {
    return Network.UNET;
  }
}
