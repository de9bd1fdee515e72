package org.spectraprep.commands.correct;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.methods.correct.MaskPixels;
import org.spectraprep.spectra.Range;

/** Runs {@link MaskPixels}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correct.mask",
    label = "Mask Pixels by Band...",
    headless = true,
    description = "Sets to NaN the pixels whose band is under a threshold, such as bare substrate.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    example = "regions=980-1030 threshold=5",
    notes =
        "The band is measured as Band Map does, so read the threshold off that map or off the quality images. Later steps learn nothing from masked pixels. Remove cosmic rays first, as one in the range passes for a band.")
public final class MaskCommand extends StepCommand {
  @Parameter(
      label = "Band",
      description = "One range in axis units, as in 2800-3000.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(label = "Threshold", description = "In the units of the measure.", persist = false)
  private double threshold;

  @Parameter(
      label = "Measure",
      description = "The highest value in the range, or the integral over it.",
      choices = {"height", "area"},
      persist = false)
  private String measure = "height";

  @Parameter(
      label = "Measured above",
      description = "local is a straight line through the ends of the range.",
      choices = {"local", "zero"},
      persist = false)
  private String baseline = "local";

  @Parameter(
      label = "Keep pixels",
      description = "below leaves out the pixels that have the band, such as dust or wax.",
      choices = {"above", "below"},
      persist = false)
  private String keep = "above";

  @Override
  protected List<Step> steps() {
    return List.of(
        new MaskPixels(
            Range.parseOne("regions", regions),
            choice(BandMeasure.class, measure),
            baseline.equals("local"),
            threshold,
            keep.equals("above")));
  }
}
