package org.spectraprep.commands.correlation;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.correlation.Correlation;

/** Runs {@link Correlation}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correlation.3d",
    label = "Correlation 3D (3dCM)...",
    headless = true,
    description = "Extends each 2dCM image by a third spectrum into a correlation stack.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Yan et al. 2024, doi:10.1016/j.saa.2024.123866",
    example = "bins=16",
    departs = {
      "the spectra were binned onto an even axis",
      "the order of the factors is SpectraPrep's reading"
    },
    notes =
        "For spectra a, b and c, the image a(y) H(b)(x) is read row by row, transformed by H once more, and multiplied by c(z). Each map is a run of slices, labelled with z. The order of the factors is our reading."
            + CorrelationCommand.NOTES)
public final class Correlation3dCommand extends CorrelationCommand {
  @Override
  int dimensions() {
    return 3;
  }
}
