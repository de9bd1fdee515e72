package org.spectraprep.commands.normalize;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.normalize.Rescaling;
import org.spectraprep.methods.normalize.ThreeSigma;

/** Runs {@link ThreeSigma}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.three-sigma",
    label = "Normalize Three Sigma...",
    headless = true,
    description =
        "Scales three standard deviations around the mean to 0 to 1, and clips what lies beyond.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Ardakani et al. 2015, doi:10.7863/ultra.34.2.225",
    departs = {"a rule for images was applied to spectra"},
    notes =
        "Per spectrum it cuts the tops off tall, sparse bands. Values with no spread become 0.5. Both cases are counted.")
public final class ThreeSigmaCommand extends RescalingCommand {
  @Override
  Rescaling rule() {
    return new ThreeSigma();
  }
}
