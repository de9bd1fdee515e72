package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.methods.baseline.Ssfbcsp;

/** Runs {@link Ssfbcsp}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.ssfbcsp",
    label = "Baseline SSFBCSP...",
    headless = true,
    description = "Fits a few Gaussian peaks and a smooth baseline at the same time.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = SparseCommand.FAMILY,
    citation = "Han et al. 2017, doi:10.1039/c6an02341j",
    departs = {"the dictionary held Gaussians of five widths"},
    notes =
        "The dictionary holds Gaussians of 0.5, 1, 2, 4 and 8 times the width."
            + SparseCommand.LIMITS)
public final class SsfbcspCommand extends SparseCommand {
  @Parameter(
      label = "Peak width",
      description = "The full width at half height of the narrowest bands, in channels.",
      persist = false)
  private double width = 2.5;

  @Parameter(
      label = "Sparsity",
      description =
          "The penalty on peaks, in units of the noise. Larger leaves more to the baseline.",
      persist = false)
  private double sparsity = 1;

  @Parameter(
      label = "Iteration limit",
      description = "It stops after this many steps, even if the baseline has not settled.",
      persist = false)
  private int iterations = 2000;

  @Parameter(
      label = "Tolerance",
      description =
          "The fit has settled once 50 steps move it by less than this share of the noise.",
      persist = false)
  private double tolerance = 0.005;

  @Override
  Step baseline() {
    return new Ssfbcsp(lambda(), width, sparsity, new Convergence(iterations, tolerance));
  }
}
