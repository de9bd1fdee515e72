package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Ateb;

/** Runs {@link Ateb}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.ateb",
    label = "Baseline ATEB...",
    headless = true,
    description = "Exponential smoothing from both sides, repeated under the bands.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.FILTERS,
    citation = "Liu et al. 2014, doi:10.1016/j.chemolab.2014.09.018",
    departs = {ClassicalText.CLIPPED_DEPARTS, ClassicalText.TAMED},
    notes =
        "Each pass smooths the spectrum cut off two noise deviations above the last. On a very clean spectrum it sinks below a curved background; lower alpha then. By default the smoother remembers half "
            + ClassicalText.SPAN
            + ClassicalText.CLIPPED)
public final class AtebCommand extends IterativeCommand {
  @Parameter(
      label = "Memory (alpha)",
      description = "Nearer to 1 is stiffer, as in 0.98; 0 chooses it from the axis.",
      persist = false)
  private double alpha = 0;

  @Override
  Step baseline() {
    return new Ateb(alpha, convergence());
  }
}
