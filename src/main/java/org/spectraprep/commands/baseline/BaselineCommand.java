package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Negation;

/** Any baseline can be fitted from above, by turning the spectra over before and after. */
abstract class BaselineCommand extends StepCommand {
  @Parameter(
      label = "Fit from",
      description = "Choose above for transmittance, whose bands point down.",
      choices = {"below", "above"},
      persist = false)
  private String side = "below";

  /** The step that subtracts a baseline fitted from below. */
  abstract Step baseline();

  @Override
  protected List<Step> steps() {
    return onItsSide(baseline());
  }

  final boolean fitsFromAbove() {
    return side.equals("above");
  }

  final List<Step> onItsSide(Step baseline) {
    return onSide(fitsFromAbove(), baseline);
  }

  static List<Step> onSide(boolean above, Step baseline) {
    return above ? List.of(new Negation(), baseline, new Negation()) : List.of(baseline);
  }
}
