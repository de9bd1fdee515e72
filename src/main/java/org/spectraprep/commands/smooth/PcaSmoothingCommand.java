package org.spectraprep.commands.smooth;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.PcaSmoothing;

/** Runs {@link PcaSmoothing}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.pca",
    label = "Smooth PCA...",
    headless = true,
    description = "Rebuilds each spectrum from the leading principal components of the set.")
@Manual(
    basis = Manual.Basis.CHECKED,
    notes =
        "Needs 3 spectra. What few pixels have, such as a particle's band, is lost with the components that are dropped; `smooth.auto` keeps it. Remove cosmic rays first. The automatic choice is Gavish and Donoho's threshold, up to 40 components. In a large set, components near the noise are approximate.")
public final class PcaSmoothingCommand extends ComponentsCommand {
  @Override
  Step step(int count) {
    return new PcaSmoothing(count);
  }
}
