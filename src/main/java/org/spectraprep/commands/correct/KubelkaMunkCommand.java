package org.spectraprep.commands.correct;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.correct.Ordinate;

/** Converts to {@link Ordinate#KUBELKA_MUNK}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "convert.kubelka-munk",
    label = "Convert to Kubelka-Munk...",
    headless = true,
    description = "Converts diffuse reflectance to the Kubelka-Munk function, (1 - R)^2 / 2R.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "Where the unit does not say, values that stay under 2 are read as fractions and higher ones as percent, and the report says so. Zero and negative values have no result, and become NaN. It holds for a sample so thick that no light passes. Absorbance is read as log10(1/R).")
public final class KubelkaMunkCommand extends OrdinateCommand {
  @Override
  Ordinate target() {
    return Ordinate.KUBELKA_MUNK;
  }
}
