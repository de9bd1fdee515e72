package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Convergence;
import org.spectraprep.methods.baseline.Mom;

/** Runs {@link Mom}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.mom",
    label = "Baseline MOM...",
    headless = true,
    description = "The mean of an opening and a closing, smoothed and repeated.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.FILTERS,
    citation = "Chen, Xu and Broderick 2019, doi:10.1177/0003702818811688",
    departs = {"the ends were continued along a line through medians", ClassicalText.TAMED},
    notes =
        "It continues the ends along a line through medians, where pybaselines takes a least-squares line that a band can tilt. Near a band at an end the two can differ by a tenth of its height or more, and each pass carries that further in. It sinks with every pass, far below any hump if left to settle, so the default stops after 5 refits and reaching that limit is not reported. Time grows with the radius, so by default faster than the channels until the radius stops growing. The default radius is "
            + ClassicalText.SPAN
            + ClassicalText.ENDS)
public final class MomCommand extends IterativeCommand {
  /** The limit of pybaselines, within which the fit usually settles. */
  private static final int SETTLING = 200;

  @Parameter(
      label = ClassicalText.RADIUS_LABEL,
      description = ClassicalText.RADIUS_HELP,
      persist = false)
  private int radius = 0;

  public MomCommand() {
    super(new Convergence(5, 1e-3));
  }

  @Override
  Step baseline() {
    return new Mom(radius, convergence());
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (convergence().iterations() < SETTLING) {
      departures.add("it was stopped before it settled");
    }
    super.addDepartures(departures);
  }
}
