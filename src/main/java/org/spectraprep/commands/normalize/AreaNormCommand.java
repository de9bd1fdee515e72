package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.AreaNorm;
import org.spectraprep.spectra.Range;

/** Runs {@link AreaNorm}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.area",
    label = "Normalize Area...",
    headless = true,
    description = "Divides each spectrum by its integral over the axis.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "The integral is by the trapezoid rule, and leaves out a stretch that was cropped away. A spectrum whose area is zero or negative becomes NaN and is counted; for signed data use normalize.l1.")
public final class AreaNormCommand extends StepCommand {
  @Parameter(
      label = "Ranges to integrate",
      description = "In axis units, as in 600-1800. Empty for the whole spectrum.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Override
  protected List<Step> steps() {
    return List.of(new AreaNorm(Range.parseAll("regions", regions)));
  }
}
