package org.spectraprep.commands.correct;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.correct.Stitch;

/** Runs {@link Stitch}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "correct.stitch",
    label = "Level Stitching Seams...",
    headless = true,
    description = "Levels the steps where grating windows or detectors meet.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "The lowest window stays as it is. It finds the seams that the spectra share, where they are about six times the noise of their mean; name a fainter one, or one on a sharp band. Five spectra or more are pooled, so that the noise of one adds no step. With fewer, mode=auto is an offset: choose gain if the windows differ in exposure or sensitivity.")
public final class StitchCommand extends StepCommand {
  @Parameter(
      label = "Seams at",
      description = "In axis units, as in 1298,2410. Empty to find them.",
      style = Setting.POSITIONS,
      persist = false)
  private String positions = "";

  @Parameter(
      label = "Windows differ by",
      description = "auto takes a gain too, if the step grows with the level across the map.",
      choices = {"auto", "offset", "gain"},
      persist = false)
  private String mode = "auto";

  @Override
  protected List<Step> steps() {
    return List.of(
        new Stitch(Setting.positionList("positions", positions), choice(Stitch.Mode.class, mode)));
  }
}
