package org.spectraprep.commands.correct;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.ReferenceCommand;
import org.spectraprep.commands.job.ReferenceTraining;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.correct.FitBlanks;
import org.spectraprep.methods.correct.SubtractBlank;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.ParameterException;

/** Runs {@link SubtractBlank} or {@link FitBlanks}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correct.subtract",
    label = "Subtract Dark or Blank...",
    headless = true,
    description =
        "Subtracts a dark, substrate or solvent spectrum, as it is or by the amount in each pixel.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    example = "from=dark.csv",
    notes =
        "The blank is resampled to the axis, which it must cover. Repeats are averaged, without their cosmic rays; in a file, one that lies far from the others is left out, with a warning. With scale=fit, each of up to six spectra in a file is a blank of its own, and the quality images hold the amounts, which are never negative. The fit lays the blanks and a polynomial under the spectrum and leaves the least curvature; only the blanks are subtracted. A sample band that has the shape of a blank's is taken for the blank.")
public final class SubtractCommand extends ReferenceCommand {
  @Parameter(
      label = "Scale",
      description = "A factor, or fit to find the amount in each spectrum.",
      persist = false)
  private String scale = "1";

  @Parameter(
      label = "Background order (fit)",
      description = "The polynomial that stands for the sample's own fluorescence while fitting.",
      persist = false)
  private int order = 2;

  @Override
  protected ReferenceTraining.Role role() {
    return ReferenceTraining.Role.BLANK;
  }

  @Override
  protected List<Step> steps() {
    FitBlanks fit = new FitBlanks(order, isElsewhere());
    if (scale.equalsIgnoreCase("fit")) {
      return List.of(fit);
    }
    if (!Numbers.isNumber(scale)) {
      throw new ParameterException("scale must be a number or fit, but is '" + scale + "'.");
    }
    return List.of(new SubtractBlank(Double.parseDouble(scale), isElsewhere()));
  }
}
