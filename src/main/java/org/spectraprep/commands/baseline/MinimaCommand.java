package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Minima;

/** Runs {@link Minima}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.minima",
    label = "Baseline Minima Spline...",
    headless = true,
    description = "A spline through the lowest local minima, for line spectra such as LIBS.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.CURVES,
    citation = "Tan et al. 2017, Spectrochim. Acta B 138, 64",
    departs = {
      "minima above the running median of their neighbours were dropped",
      "a cubic trend was taken out first",
      ClassicalText.TAMED
    },
    notes =
        "It lies about two noise deviations low. The default radius is five eighths of "
            + ClassicalText.SPAN
            + ClassicalText.DETRENDED)
public final class MinimaCommand extends GuidedCommand {
  @Parameter(
      label = ClassicalText.RADIUS_LABEL,
      description =
          "One minimum is taken from each window of twice this; 0 chooses it from the axis.",
      persist = false)
  private int radius = 0;

  @Override
  Step baseline() {
    return new Minima(radius);
  }
}
