package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.SetAxis;
import org.spectraprep.spectra.Axis;

/** Runs {@link SetAxis}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.set",
    label = "Set Spectral Axis...",
    headless = true,
    description = "Gives the channels an evenly spaced axis. The intensities stay as they are.")
@Manual(basis = Manual.Basis.ORIGINAL, example = "start=400 end=1800")
public final class SetAxisCommand extends StepCommand {
  @Parameter(
      label = "First channel at",
      description = "The position of the first slice.",
      persist = false)
  private double start;

  @Parameter(
      label = "Last channel at",
      description = "The position of the last slice.",
      persist = false)
  private double end;

  @Parameter(label = "Unit", description = "For example cm-1 or nm.", persist = false)
  private String unit = Axis.WAVENUMBER;

  @Override
  protected boolean givesNewAxis() {
    return true;
  }

  @Override
  protected List<Step> steps() {
    return List.of(new SetAxis(start, end, unit));
  }
}
