package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Sbl;

/** Runs {@link Sbl}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.sbl",
    label = "Baseline Sparse Bayesian...",
    headless = true,
    description =
        "Learns which of many Gaussian peaks the spectrum needs, and smooths what they leave.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = SparseCommand.FAMILY,
    citation = "Li, Dai et al. 2020, doi:10.1016/j.chemolab.2020.104088",
    departs = {
      "peaks were neither pruned nor refined in width",
      "peaks that came out negative were left out"
    },
    notes =
        "It follows the authors' updates, but works in units of the noise, refits without the peaks that come out negative, stops when the baseline settles, and neither prunes peaks nor refines their widths."
            + SparseCommand.LIMITS)
public final class SblCommand extends BayesianCommand {
  @Parameter(
      label = "Peak width",
      description = "The full width at half height of the narrowest bands, in channels.",
      persist = false)
  private double width = 3;

  @Override
  Step baseline() {
    return new Sbl(lambda(), width, convergence());
  }
}
