package org.spectraprep.commands.axis;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.axis.AlignToBand;
import org.spectraprep.spectra.Range;

/** Runs {@link AlignToBand}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "axis.align",
    label = "Align Spectra by Band...",
    headless = true,
    description = "Removes drift from spectrum to spectrum, by a band that they share.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    example = "regions=960-1050",
    notes =
        "Choose a sharp band that the chemistry does not move, and remove cosmic rays first. A drift of up to a quarter of the range is found, and the quality images hold it. Each spectrum is moved as a whole by a cubic spline, which smooths its noise a little; channels that are moved in from beyond the ends are NaN. A spectrum without the band keeps its drift, and is counted.")
public final class AlignCommand extends LearningCommand {
  @Parameter(
      label = "Band",
      description = "One range in axis units, with the whole band and its feet.",
      style = Setting.RANGES,
      persist = false)
  private String regions = "";

  @Parameter(
      label = "True position",
      description = "Where the band belongs. 0 keeps its mean position.",
      persist = false)
  private double position;

  @Override
  protected List<Step> steps() {
    return List.of(new AlignToBand(Range.parseOne("regions", regions), position));
  }
}
