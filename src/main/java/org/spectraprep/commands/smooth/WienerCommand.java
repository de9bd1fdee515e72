package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Wiener;

/** Runs {@link Wiener}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.wiener",
    label = "Smooth Wiener...",
    headless = true,
    description = "Keeps of each frequency the share that stands above the noise.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Jacob et al. 2019, doi:10.1051/0004-6361/201936037",
    notes =
        "Channels are treated as evenly spaced. The signal's power is estimated from the spectrum itself, pooled over 15 frequencies, and the noise is taken as white and the same throughout. The instrument's response is not undone.")
public final class WienerCommand extends NoiseAwareCommand {

  @Override
  protected List<Step> steps() {
    return List.of(new Wiener(noise()));
  }
}
