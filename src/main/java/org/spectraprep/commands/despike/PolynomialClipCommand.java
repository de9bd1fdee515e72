package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.PolynomialClip;

/** Runs {@link PolynomialClip}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.polynomial",
    label = "Despike Polynomial...",
    headless = true,
    description = "Clips each channel a little above a polynomial fitted across similar spectra.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Schulze and Turner 2013, doi:10.1366/12-06839",
    departs = {"the fit was repeated on the clipped values, of at most 2000 spectra"},
    notes =
        "Only for similar spectra: on a map of several compounds it clips the bands of the rare ones. A spike is cut down to the threshold, not to the fit, and a threshold of 3 also trims about 0.14% of pure noise. The fit uses up to 2000 spectra.")
public final class PolynomialClipCommand extends StepCommand {
  @Parameter(
      label = "Threshold (sd)",
      description = "How far above the fit values are clipped.",
      persist = false)
  private double threshold = 3;

  @Parameter(
      label = "Polynomial order",
      description = "The degree of the fit against the spectrum's number.",
      persist = false)
  private int order = 3;

  @Override
  protected List<Step> steps() {
    return List.of(new PolynomialClip(threshold, order));
  }
}
