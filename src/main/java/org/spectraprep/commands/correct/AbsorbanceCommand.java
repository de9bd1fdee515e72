package org.spectraprep.commands.correct;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.correct.Ordinate;

/** Converts to {@link Ordinate#ABSORBANCE}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "convert.absorbance",
    label = "Convert to Absorbance...",
    headless = true,
    description = "Converts transmittance or reflectance to absorbance, log10(1/T).")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "Where the unit does not say, values that stay under 2 are read as fractions and higher ones as percent, and the report says so. Zero and negative values have no result, and become NaN.")
public final class AbsorbanceCommand extends OrdinateCommand {
  @Override
  Ordinate target() {
    return Ordinate.ABSORBANCE;
  }
}
