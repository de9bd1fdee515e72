package org.spectraprep.commands.normalize;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.normalize.BandNorm;
import org.spectraprep.spectra.Range;

/** Runs {@link BandNorm}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "normalize.band",
    label = "Normalize to Band...",
    headless = true,
    description = "Divides each spectrum by the size of one band.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    example = "regions=950-1150",
    notes =
        "The band is measured from zero, so remove the baseline first. A spectrum whose band is zero or negative becomes NaN and is counted.")
public final class BandNormCommand extends StepCommand {
  @Parameter(
      label = "Band",
      description = "In axis units, as in 995-1010.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = "Measure",
      description = "The largest value in the band, its integral, or its mean.",
      choices = {"height", "area", "mean"},
      persist = false)
  private String measure = "height";

  @Override
  protected List<Step> steps() {
    return List.of(
        new BandNorm(Range.parseAll("regions", regions), choice(BandNorm.Measure.class, measure)));
  }
}
