package org.spectraprep.commands.baseline;

import java.util.List;
import java.util.function.DoubleFunction;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.options.LambdaChoice;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.LambdaCriterion;

/** A penalized baseline whose lambda may be chosen from the data. */
abstract class ChoosingCommand extends ReweightedCommand {
  static final String NOTES =
      " With choose, one lambda is found for the set on the channels that hold no band: by cross-validation, which leaves out stretches as wide as a band, or at the corner of the L-curve (Hansen and O'Leary 1993, doi:10.1137/0914086), which is less dependable. Both plot their curve. A lambda whose fit passes under a decay is then lowered, within the range tried; the steepest decays need baseline.erpls.";

  @Parameter(
      label = LambdaChoice.LABEL,
      description = LambdaChoice.HELP,
      choices = {LambdaChoice.GIVEN, "cross-validation", "l-curve"},
      persist = false)
  private String choose = LambdaChoice.GIVEN;

  /** The method with the user's lambda or, if so asked, a step that chooses one first. */
  final Step withLambda(double given, DoubleFunction<SpectrumStep> method) {
    SpectrumStep checked = method.apply(given);
    return choose.equals(LambdaChoice.GIVEN)
        ? checked
        : choice(LambdaCriterion.class, choose)
            .forBaseline(List.of(), (chosen, regions) -> method.apply(chosen));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    departures.addAll(LambdaChoice.departures(choose));
    super.addDepartures(departures);
  }
}
