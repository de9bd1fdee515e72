package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.Root;

/** Runs {@link Root}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.root",
    label = "Normalize Root...",
    headless = true,
    description = "Takes the square root, or another 1/n power, of each value.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    notes =
        "Unless signed is set, a value below zero, after the offset, becomes NaN, and its spectrum is counted.")
public final class RootCommand extends StepCommand {
  @Parameter(
      label = "Degree (n)",
      description = "2 is the square root; larger compresses more.",
      persist = false)
  private double degree = 2;

  @Parameter(
      label = "Offset",
      description = "Added to each value first, to lift it above zero.",
      persist = false)
  private double offset;

  @Parameter(
      label = "Keep negative values",
      description = "Takes the root of their size and keeps the sign.",
      persist = false)
  private boolean signed;

  @Override
  protected List<Step> steps() {
    return List.of(new Root(degree, offset, signed));
  }
}
