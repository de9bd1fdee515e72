package org.spectraprep.commands.correct;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.correct.Ordinate;

/** Converts to {@link Ordinate#FRACTION} or {@link Ordinate#PERCENT}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "convert.transmittance",
    label = "Convert to Transmittance...",
    headless = true,
    description = "Converts absorbance to transmittance, 10^-A.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "Values with no unit are read as absorbance, and the report says so. Those that are transmittance already only change between fractions and percent.")
public final class TransmittanceCommand extends OrdinateCommand {
  @Parameter(
      label = "Result in percent",
      description = "Otherwise it is a fraction of 1.",
      persist = false)
  private boolean percent;

  @Override
  Ordinate target() {
    return percent ? Ordinate.PERCENT : Ordinate.FRACTION;
  }
}
