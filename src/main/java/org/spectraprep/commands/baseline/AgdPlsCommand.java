package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.AgdPls;

/** Runs {@link AgdPls}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.agdpls",
    label = "Baseline agdPLS...",
    headless = true,
    description =
        "arPLS that finds its own smoothness, and can weigh channels by slope and curvature too.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    family = ReweightedCommand.FAMILY,
    citation = "Li et al. 2023, doi:10.1039/d3ay01389h",
    departs = {
      "the derivative terms and the search for lambda are SpectraPrep's own",
      ClassicalText.TAMED
    },
    notes =
        "We have the paper's title and a summary, not its formulas. With lambda=0 it chooses one lambda for a map as erPLS does, follows decays as that does, and reports a fit that plainly misses. At their defaults lambda1 and lambda2 are too small to matter, so at the same lambda the result is that of arPLS. With weights=derivatives a channel also loses weight where the residual slopes or bends more than noise does. That keeps the baseline out of faint and crowded bands, but follows a steep decay less well. Up to three outlying channels at each end are left out of the fit.")
public final class AgdPlsCommand extends ReweightedCommand {
  @Parameter(
      label = "Smoothness (lambda)",
      description = "Larger is stiffer; 0 chooses it.",
      persist = false)
  private double lambda = 0;

  @Parameter(
      label = "Slope weight (lambda1)",
      description = "The weight of the residual's first differences.",
      persist = false)
  private double lambda1 = 0.01;

  @Parameter(
      label = "Curvature weight (lambda2)",
      description = "The weight of the residual's second differences.",
      persist = false)
  private double lambda2 = 0.01;

  @Parameter(
      label = "Weights from",
      description = "With derivatives, channels lose weight where the residual slopes or bends.",
      choices = {"residual", "derivatives"},
      persist = false)
  private String weights = "residual";

  @Override
  Step baseline() {
    boolean byDerivatives = weights.equals("derivatives");
    return lambda == 0
        ? AgdPls.choosingLambda(lambda1, lambda2, convergence(), byDerivatives)
        : new AgdPls(lambda, lambda1, lambda2, convergence(), byDerivatives);
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (weights.equals("residual")) {
      departures.add("the weights were those of arPLS");
    }
    if (lambda != 0) {
      departures.add("lambda was given, not searched for");
    }
    super.addDepartures(departures);
  }
}
