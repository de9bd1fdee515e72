package org.spectraprep.commands.scatter;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.scatter.Detrend;

/** Runs {@link Detrend}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "scatter.detrend",
    label = "Scatter Detrend...",
    headless = true,
    description = "Subtracts each spectrum's least-squares polynomial.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation = "Barnes, Dhanoa and Lister 1989, doi:10.1366/0003702894202201",
    notes =
        "The polynomial is in the axis position, and is fitted through the bands too: it suits the broad bands of NIR, not a Raman baseline.")
public final class DetrendCommand extends StepCommand {
  @Parameter(
      label = "Polynomial order",
      description = "1 removes a slope, 2 also a curve.",
      persist = false)
  private int order = 2;

  @Override
  protected List<Step> steps() {
    return List.of(new Detrend(order));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (order != 2) {
      departures.add("the polynomial was not a parabola");
    }
    super.addDepartures(departures);
  }
}
