package org.spectraprep.commands.correlation;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.correlation.Correlation;

/** Runs {@link Correlation}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correlation.2d",
    label = "Correlation 2D (2dCM)...",
    headless = true,
    description = "Multiplies spectra with their Hilbert transforms into correlation images.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Yan et al. 2023, doi:10.1016/j.saa.2023.123033",
    example = "bins=64",
    notes = "For spectra a and b, the image is a(y) H(b)(x)." + CorrelationCommand.NOTES)
public final class Correlation2dCommand extends CorrelationCommand {
  @Override
  int dimensions() {
    return 2;
  }
}
