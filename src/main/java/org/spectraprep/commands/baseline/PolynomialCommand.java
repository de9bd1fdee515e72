package org.spectraprep.commands.baseline;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.baseline.Polynomial;
import org.spectraprep.spectra.Range;

/** Runs {@link Polynomial}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.polynomial",
    label = "Baseline Polynomial...",
    headless = true,
    description =
        "One least-squares polynomial, through the whole spectrum or through band-free ranges.")
@Manual(
    basis = Manual.Basis.CHECKED,
    family = ClassicalText.CURVES,
    notes =
        "Without ranges the bands pull the fit up and the result has a mean of zero; use I-ModPoly to get under them. Beyond the outermost ranges the polynomial is extrapolated."
            + ClassicalText.DIVES
            + ClassicalText.ENDS)
public final class PolynomialCommand extends GuidedCommand {
  @Parameter(
      label = ClassicalText.ORDER_LABEL,
      description = ClassicalText.ORDER_HELP,
      persist = false)
  private int order = 3;

  @Parameter(
      label = ClassicalText.REGIONS_LABEL,
      description = "In axis units, as in 600-700,1750-1800. Leave empty to fit every channel.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Override
  Step baseline() {
    return new Polynomial(order, Range.parseAll("regions", regions));
  }
}
