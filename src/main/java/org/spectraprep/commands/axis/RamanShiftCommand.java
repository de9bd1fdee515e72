package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.RamanShift;

/** Runs {@link RamanShift}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.shift",
    label = "Convert to Raman Shift...",
    headless = true,
    description = "Converts an axis of wavelengths in nm to Raman shift in cm-1.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "The shift is 1e7 / laser - 1e7 / wavelength, so an error of 0.1 nm in a 785 nm laser moves every band by 1.6 cm-1. The intensities stay as they are, per channel. An axis in cm-1 already is left alone.")
public final class RamanShiftCommand extends StepCommand {
  @Parameter(
      label = "Laser wavelength (nm)",
      description = "0 takes the one recorded in the file.",
      persist = false)
  private double laser;

  @Override
  protected List<Step> steps() {
    return List.of(new RamanShift(laser));
  }
}
