package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.baseline.network.Network;

/** Runs {@link Network#GAN}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.gan",
    label = "Baseline GAN...",
    headless = true,
    description = "A network trained against a discriminator, with a loss that guards the peaks.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = NetworkCommand.FAMILY,
    citation = "He, Zhao and Li 2023, doi:10.1039/D3JA00235G",
    departs = {"the layers are SpectraPrep's own, trained on simulated spectra"},
    notes = NetworkCommand.NOTES)
public final class GanCommand extends NetworkCommand {
  @Override
  Network network() {
    return Network.GAN;
  }
}
