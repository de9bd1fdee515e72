package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Wass;

/** Runs {@link Wass}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.wass",
    label = "Baseline WASS...",
    headless = true,
    description =
        "Subtracts a shifted copy of the spectrum and rebuilds the lines from the difference.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.FILTERS,
    citation = "Liu et al. 2022, doi:10.1039/D1JA00464F",
    departs = {
      "the lines were rebuilt from the difference by non-negative least squares",
      "a cubic trend was taken out first",
      ClassicalText.TAMED
    },
    notes =
        "The difference loses its running median, and the lines are the non-negative least-squares solution. The baseline is what they leave, smoothed over one shift. The default shift is a quarter of "
            + ClassicalText.SPAN
            + ClassicalText.DETRENDED)
public final class WassCommand extends GuidedCommand {
  @Parameter(
      label = "Shift (channels)",
      description = "About the width of a line; 0 chooses it from the axis.",
      persist = false)
  private int shift = 0;

  @Override
  Step baseline() {
    return new Wass(shift);
  }
}
