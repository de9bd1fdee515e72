package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.Procedure;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.clean.AutoClean;

/** Runs {@link AutoClean} on the noise. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.auto",
    label = "Smooth Automatically...",
    headless = true,
    description =
        "Removes noise with what the whole map shows, and keeps rare particles and band positions.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "Remove cosmic rays first: they are kept like any rare feature. One spectrum, or a few, are smoothed by wavelets alone. See [automatic cleaning](../automatic-cleaning.md).")
public final class AutoSmoothCommand extends LearningCommand {
  @Parameter(
      label = "Use neighbouring pixels",
      description =
          "Keeps features too faint for one pixel. Turn it off if the pixels are unrelated samples.",
      persist = false)
  private boolean neighbors = true;

  @Override
  public List<Procedure> procedures() {
    return List.of(Procedure.denoising(neighbors));
  }

  @Override
  protected List<Step> steps() {
    return List.of(new AutoClean(true, false, neighbors, AutoClean.Fringes.AUTO, "auto"));
  }
}
