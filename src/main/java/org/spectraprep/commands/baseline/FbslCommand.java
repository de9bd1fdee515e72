package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Fbsl;

/** Runs {@link Fbsl}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.fbsl",
    label = "Baseline Fast Burst-Sparse...",
    headless = true,
    description = "Sparse Bayesian learning made fast, on the means of blocks of channels (FBSL).")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = SparseCommand.FAMILY,
    citation = "Li et al. 2022, doi:10.1021/acs.analchem.1c05443",
    departs = {
      "the peaks were one block wide, and shared half their prior variance with their neighbours"
    },
    notes =
        "The peaks are pseudo-Voigt, one block wide, and each shares half its prior variance with its two neighbours."
            + SparseCommand.LIMITS)
public final class FbslCommand extends BayesianCommand {
  @Parameter(
      label = "Channels in a block",
      description = "Larger is faster. Keep it under the width of the bands.",
      persist = false)
  private int block = 4;

  @Parameter(
      label = "Lorentzian share",
      description = "The shape of the peaks, from 0 for Gaussian to 1 for Lorentzian.",
      persist = false)
  private double lorentzian = 0.25;

  @Override
  Step baseline() {
    return new Fbsl(lambda(), block, lorentzian, convergence());
  }
}
