package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Beads;
import org.spectraprep.methods.baseline.Convergence;

/** Runs {@link Beads}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.beads",
    label = "Baseline BEADS...",
    headless = true,
    description =
        "Splits a spectrum into sparse peaks, a slow baseline and noise. Made for chromatograms.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = "Sparse and Search",
    citation = "Ning, Selesnick and Duval 2014, doi:10.1016/j.chemolab.2014.09.014",
    departs = {
      "the penalties were scaled by the noise",
      "a cubic trend was taken out first",
      "the ends were mirrored",
      ClassicalText.TAMED
    },
    notes =
        "The lambdas are in standard deviations of the noise, so they hold in any unit; divide a lambda in the data's unit by the noise. The noise stays in the result. Mirrored margins replace the usual parabola through the ends. Below a cutoff of 0.002, channels are averaged first. A hump much narrower than the cutoff's period is kept as a peak. The default cutoff is one cycle in five times "
            + ClassicalText.SPAN
            + ClassicalText.DETRENDED)
public final class BeadsCommand extends IterativeCommand {
  @Parameter(
      label = "Cutoff (cycles per channel)",
      description = "Lower is stiffer, as in 0.005; 0 chooses it from the axis.",
      persist = false)
  private double cutoff = 0;

  @Parameter(
      label = "Sparsity of peaks (lambda0)",
      description = "Larger leaves fewer channels in peaks, and lifts the baseline.",
      persist = false)
  private double lambda0 = 0.1;

  @Parameter(
      label = "Sparsity of slopes (lambda1)",
      description = "Larger keeps more noise out of the peaks.",
      persist = false)
  private double lambda1 = 0.5;

  @Parameter(
      label = "Sparsity of bends (lambda2)",
      description = "Larger makes the peaks smoother.",
      persist = false)
  private double lambda2 = 0.5;

  @Parameter(
      label = "Asymmetry",
      description = "How many times more a negative peak is penalized than a positive one.",
      persist = false)
  private double asymmetry = 6;

  public BeadsCommand() {
    super(new Convergence(100, 1e-3));
  }

  @Override
  Step baseline() {
    return new Beads(
        cutoff, new Beads.Penalties(lambda0, lambda1, lambda2, asymmetry), convergence());
  }
}
