package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.Logarithm;

/** Runs {@link Logarithm}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.log",
    label = "Normalize Logarithm...",
    headless = true,
    description = "Takes the logarithm of each value.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes = "A value at or below zero, after the offset, becomes NaN, and its spectrum is counted.")
public final class LogarithmCommand extends StepCommand {
  @Parameter(
      label = "Base",
      description = "10, 2, or 2.718281828 for the natural logarithm.",
      persist = false)
  private double base = 10;

  @Parameter(
      label = "Offset",
      description = "Added to each value first, to lift it above zero.",
      persist = false)
  private double offset;

  @Parameter(
      label = "Negate",
      description = "Gives log(1/x): absorbance from transmittance or reflectance.",
      persist = false)
  private boolean negate;

  @Override
  protected List<Step> steps() {
    return List.of(new Logarithm(base, offset, negate));
  }
}
