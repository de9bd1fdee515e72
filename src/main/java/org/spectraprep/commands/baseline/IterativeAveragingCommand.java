package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.methods.baseline.IterativeAveraging;

/** Runs {@link IterativeAveraging}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.iterative-averaging",
    label = "Baseline Iterative Averaging...",
    headless = true,
    description = "Lowers each channel to the mean of its neighbours, again and again.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ClassicalText.FILTERS,
    citation = "Shen et al. 2018, Opt. Express 26, A609",
    departs = {
      "it stopped on the area that a pass removed",
      "spectra of over 2048 channels were thinned",
      ClassicalText.TAMED
    },
    notes =
        "It tends to the rubber band, so it undercuts humps and noise. The tolerance applies to the area that a pass removes. Time is quadratic in the channels up to 2048; longer spectra are thinned to that, which keeps it linear."
            + ClassicalText.ENDS)
public final class IterativeAveragingCommand extends IterativeCommand {
  public IterativeAveragingCommand() {
    super(new Convergence(500, 0.01));
  }

  @Override
  Step baseline() {
    return new IterativeAveraging(convergence());
  }
}
