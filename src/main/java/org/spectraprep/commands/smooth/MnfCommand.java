package org.spectraprep.commands.smooth;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Mnf;

/** Runs {@link Mnf}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.mnf",
    label = "Smooth MNF...",
    headless = true,
    description =
        "Keeps the components with the best signal-to-noise ratio. Beats PCA where some channels are noisier.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Green et al. 1988, doi:10.1109/36.3001",
    departs = {
      "the noise of different channels was taken as independent, and measured from what the components left"
    },
    notes =
        "The paper takes a full noise covariance from neighbouring pixels. Here each channel has its own noise, independent of the others, measured from what the components leave, so an unordered set serves too. Otherwise the limits of `smooth.pca` hold.")
public final class MnfCommand extends ComponentsCommand {
  @Override
  Step step(int count) {
    return new Mnf(count);
  }
}
