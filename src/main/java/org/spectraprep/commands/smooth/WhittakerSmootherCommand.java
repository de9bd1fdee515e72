package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.LambdaChoice;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.LambdaCriterion;
import org.spectraprep.methods.smooth.WhittakerSmoother;

/** Runs {@link WhittakerSmoother}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.whittaker",
    label = "Smooth Whittaker...",
    headless = true,
    description = "Finds the curve that best balances closeness to the data against roughness.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation = "Eilers 2003, doi:10.1021/ac034173t",
    notes =
        "Channels are treated as evenly spaced. Roughness is the sum of squared second differences. With choose, one lambda is found for the set, and its curve is plotted. Cross-validation leaves out one channel at a time, so it smooths too little where neighbouring channels share their noise. The corner of the L-curve (Hansen and O'Leary 1993, doi:10.1137/0914086) can take sharp bands for noise.")
public final class WhittakerSmootherCommand extends StepCommand {
  @Parameter(
      label = "Smoothness (lambda)",
      description = "Larger is smoother. Change it by factors of ten.",
      persist = false)
  private double lambda = 2;

  @Parameter(
      label = LambdaChoice.LABEL,
      description = LambdaChoice.HELP,
      choices = {LambdaChoice.GIVEN, "cross-validation", "l-curve"},
      persist = false)
  private String choose = LambdaChoice.GIVEN;

  @Override
  protected List<Step> steps() {
    WhittakerSmoother given = new WhittakerSmoother(lambda);
    return List.of(
        choose.equals(LambdaChoice.GIVEN)
            ? given
            : choice(LambdaCriterion.class, choose).forSmoothing(WhittakerSmoother::new));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    departures.addAll(LambdaChoice.departures(choose));
    super.addDepartures(departures);
  }
}
