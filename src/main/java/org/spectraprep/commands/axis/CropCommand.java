package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.Crop;
import org.spectraprep.spectra.Range;

/** Runs {@link Crop}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.crop",
    label = "Crop Spectral Axis...",
    headless = true,
    description = "Keeps only the channels in the given ranges.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    example = "regions=600-1600",
    notes =
        "Later steps that work along the spectrum treat each stretch alone, if four channels or more were cut out between them.")
public final class CropCommand extends StepCommand {
  @Parameter(
      label = "Ranges to keep",
      description = "In axis units, as in 600-1800,2800-3100.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Override
  protected List<Step> steps() {
    return List.of(new Crop(Range.parseAll("regions", regions)));
  }
}
