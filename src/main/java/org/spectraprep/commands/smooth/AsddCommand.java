package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Asdd;

/** Runs {@link Asdd}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.asdd",
    label = "Smooth Sparse (ASDD)...",
    headless = true,
    description =
        "Rebuilds the spectrum from a smooth background and as few bands as its noise allows.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Sun et al. 2024, doi:10.1016/j.talanta.2023.125120",
    departs = {
      "the dictionary held Gaussians of four widths, added until none stood clear of the noise"
    },
    notes =
        "Channels are treated as evenly spaced. The dictionary holds Gaussian bands of 1/4 to 2 times the typical width, and bands are added until none stands 3.5 times above the noise. Weaker ones are lost. The baseline stays in the result, and so do spikes. On crowded lines a few channels wide, as in LIBS, it can add more noise than it removes.")
public final class AsddCommand extends NoiseAwareCommand {
  @Parameter(
      label = "Band width (channels)",
      description = "The typical full width at half height. 0 measures each spectrum's.",
      persist = false)
  private double width;

  @Override
  protected List<Step> steps() {
    return List.of(new Asdd(width, noise()));
  }
}
