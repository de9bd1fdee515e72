package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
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
      label = "Choose lambda by",
      description = "Anything but given finds one lambda for the whole set, in place of yours.",
      choices = {"given", "cross-validation", "l-curve"},
      persist = false)
  private String choose = "given";

  @Override
  protected List<Step> steps() {
    WhittakerSmoother given = new WhittakerSmoother(lambda);
    return List.of(
        choose.equals("given")
            ? given
            : choice(LambdaCriterion.class, choose).forSmoothing(WhittakerSmoother::new));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (!choose.equals("given")) {
      departures.add(
          "lambda was chosen by "
              + (choose.equals("l-curve") ? "the L-curve" : choose)
              + ", in place of the value listed");
    }
    super.addDepartures(departures);
  }
}
