package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.BoxCox;
import org.spectraprep.spectra.ParameterException;

/** Runs {@link BoxCox}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.box-cox",
    label = "Normalize Box-Cox...",
    headless = true,
    description = "Takes a power of each value, between the identity and the logarithm or beyond.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Box and Cox 1964, doi:10.1111/j.2517-6161.1964.tb00553.x",
    notes =
        "The result is (x^power - 1) / power, or the natural logarithm for a power of 0. A value at or below zero, after the offset, becomes NaN, and its spectrum is counted. With choose=likelihood the power is the one under which the values of a sample of the spectra, all channels pooled, are most nearly normal.")
public final class BoxCoxCommand extends LearningCommand {
  @Parameter(
      label = "Power",
      description = "From -5 to 5. 0.5 evens out shot noise, and 0 is the logarithm.",
      persist = false)
  private double power = 0.5;

  @Parameter(
      label = "Offset",
      description = "Added to each value first, to lift it above zero.",
      persist = false)
  private double offset;

  @Parameter(
      label = "Choose the power by",
      description = "Likelihood finds one power for the whole set, in place of yours.",
      choices = {"given", "likelihood"},
      persist = false)
  private String choose = "given";

  @Override
  protected List<Step> steps() {
    BoxCox given = new BoxCox(power, offset);
    if (choose.equals("given") && !learnsFromAll()) {
      throw new ParameterException(
          "With choose=given there is nothing to learn. Set choose=likelihood, or leave learn and from alone.");
    }
    return List.of(choose.equals("given") ? given : given.withLikeliestPower());
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (choose.equals("likelihood")) {
      departures.add(
          "the power was estimated from the pooled values of a sample of the spectra, in place of the value listed");
    }
    super.addDepartures(departures);
  }
}
