package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Mpls;

/** Runs {@link Mpls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.mpls",
    label = "Baseline MPLS...",
    headless = true,
    description =
        "A smooth baseline through the minima that a morphological opening picks out. One fit, so it is quick.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ReweightedCommand.FAMILY,
    citation = "Li et al. 2013, doi:10.1039/c3an00743j",
    departs = {
      "beyond the outermost minima the baseline was kept from diving under the opening",
      ClassicalText.TAMED
    },
    notes =
        "The minima lie under the noise, and the baseline with them; smooth noisy spectra first. A steep background has few minima. Unlike the paper, beyond the outermost minima the baseline is kept from diving under the opening. Up to three outlying channels at each end are left out of the fit.")
public final class MplsCommand extends GuidedCommand {
  @Parameter(
      label = ReweightedCommand.LAMBDA_LABEL,
      description = ReweightedCommand.LAMBDA_HELP,
      persist = false)
  private double lambda = 1e4;

  @Parameter(
      label = "Radius (channels)",
      description = "Half the widest band or more, in channels; 0 chooses it from the axis.",
      persist = false)
  private int radius = 0;

  @Override
  Step baseline() {
    return new Mpls(lambda, radius);
  }
}
