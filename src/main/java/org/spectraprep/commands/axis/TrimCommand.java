package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.Trim;

/** Runs {@link Trim}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.trim",
    label = "Trim Filter Edge and Padding...",
    headless = true,
    description = "Crops the edge of the laser filter and the padded ends that it finds.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "The edge is looked for below 350 cm-1, on an axis of Raman shift or of pixels. Of a notch filter only the notch goes, and the anti-Stokes side stays. Each file gets its own limits: to give a series one axis, use axis.crop with those that the report names.")
public final class TrimCommand extends StepCommand {
  @Override
  protected List<Step> steps() {
    return List.of(new Trim());
  }
}
