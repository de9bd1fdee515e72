package org.spectraprep.commands.baseline;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.Procedure;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.clean.AutoClean;

/** Runs {@link AutoClean} on the background. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "baseline.auto",
    label = "Baseline Automatic...",
    headless = true,
    description =
        "Fits bands and background together over the whole map, so that broad bands and tails are kept.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "Remove cosmic rays first. Features broader than about 300 cm-1 count as background, and so do fringes that follow the glow. See [automatic cleaning](../automatic-cleaning.md).")
public final class AutoBaselineCommand extends LearningCommand {
  @Parameter(
      label = "Fit from",
      description = "Choose above for transmittance, whose bands point down.",
      choices = {"below", "above"},
      persist = false)
  private String side = "below";

  @Parameter(
      label = "Laser filter's edge",
      description =
          "auto, none, where the filter is open, such as 120, or a notch, such as -80-80.",
      persist = false)
  private String edge = "auto";

  @Parameter(
      label = "Remove fringes",
      description =
          "Detail that follows the glow. With auto, as far as it looks like fringes, not bands.",
      choices = {"auto", "always", "never"},
      persist = false)
  private String fringes = "auto";

  @Override
  public List<Procedure> procedures() {
    return Procedure.background(!fringes.equals("never"));
  }

  @Override
  protected List<Step> steps() {
    return BaselineCommand.onSide(
        side.equals("above"),
        new AutoClean(false, true, false, choice(AutoClean.Fringes.class, fringes), edge));
  }
}
