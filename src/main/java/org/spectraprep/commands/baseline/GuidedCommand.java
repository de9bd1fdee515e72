package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.ContinuumRemoval;
import org.spectraprep.methods.baseline.Guidance;
import org.spectraprep.spectra.Range;

/** The keys that all baselines but the automatic one share: ranges to go by, and division. */
abstract class GuidedCommand extends BaselineCommand {
  @Parameter(
      label = "Ranges to ignore",
      description =
          "Their values do not bear on the baseline. In axis units, as in 0-150,2300-2380.",
      style = Setting.RANGES,
      persist = false)
  private String ignore = "";

  @Parameter(
      label = "Ranges to pass through",
      description = "They hold no band, so the baseline is bent to meet the spectrum there.",
      style = Setting.RANGES,
      persist = false)
  private String through = "";

  @Parameter(
      label = "Correction",
      description = "Divide for continuum removal, as of reflectance: the baseline then becomes 1.",
      choices = {"subtract", "divide"},
      persist = false)
  private String correction = "subtract";

  final Guidance guidance() {
    return new Guidance(Range.parseAll("ignore", ignore), Range.parseAll("through", through));
  }

  @Override
  protected final List<Step> steps() {
    Step guided = guidance().applyTo(baseline());
    return divides() ? ContinuumRemoval.steps(guided, fitsFromAbove()) : onItsSide(guided);
  }

  @Override
  protected final boolean divides() {
    return correction.equals("divide");
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (fitsFromAbove()) {
      departures.add("the baseline was fitted from above");
    }
    if (!ignore.isEmpty()) {
      departures.add("the ignored ranges were bridged");
    }
    if (!through.isEmpty()) {
      departures.add("the baseline was then bent through the given ranges");
    }
    if (divides()) {
      departures.add("the spectra were divided by the baseline");
    }
    super.addDepartures(departures);
  }
}
