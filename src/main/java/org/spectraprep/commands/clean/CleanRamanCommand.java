package org.spectraprep.commands.clean;

import java.util.ArrayList;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.LearningCommand;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.Procedure;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.clean.AutoClean;
import org.spectraprep.methods.clean.QuietDespike;
import org.spectraprep.methods.despike.AutoDespike;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/** Runs {@link AutoDespike}, then {@link AutoClean}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "clean.raman",
    label = "Clean Raman Map...",
    headless = true,
    description = "Removes cosmic rays, noise and background in one go, with nothing to tune.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "It does the work of `despike.auto`, `smooth.auto` and `baseline.auto`, and has their limits. Give it raw spectra. See [automatic cleaning](../automatic-cleaning.md).")
public final class CleanRamanCommand extends LearningCommand {
  @Parameter(
      label = "Remove cosmic rays",
      description = "Leave this on unless they are gone: the other two would keep them.",
      persist = false)
  private boolean spikes = true;

  @Parameter(
      label = "Remove noise",
      description = "Rebuilds each spectrum from what the whole map shows, and keeps rare bands.",
      persist = false)
  private boolean noise = true;

  @Parameter(
      label = "Remove background",
      description = "Fluorescence, the detector's offset and the instrument's fringes.",
      persist = false)
  private boolean baseline = true;

  @Parameter(
      label = "Never take for a cosmic ray",
      description = "Ranges with very sharp bands, in axis units, such as 515-525,990-1010.",
      style = Setting.RANGES,
      required = false,
      persist = false)
  private String protect = "";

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

  @Parameter(
      label = "Use neighbouring pixels",
      description =
          "Keeps features too faint for one pixel. Turn it off if the pixels are unrelated samples.",
      persist = false)
  private boolean neighbors = true;

  @Override
  public List<Procedure> procedures() {
    List<Procedure> procedures = new ArrayList<>();
    if (spikes) {
      procedures.add(Procedure.DESPIKING);
    }
    if (noise) {
      procedures.add(Procedure.denoising(neighbors));
    }
    if (baseline) {
      procedures.addAll(Procedure.background(!fringes.equals("never")));
    }
    return procedures;
  }

  @Override
  protected List<Step> steps() {
    List<Range> ranges = Range.parseAll("protect", protect);
    List<Step> steps = new ArrayList<>();
    if (spikes) {
      AutoDespike despiker = new AutoDespike(ranges);
      steps.add(noise || baseline ? new QuietDespike(despiker) : despiker);
    }
    if (noise || baseline) {
      steps.add(
          new AutoClean(
              noise, baseline, neighbors, choice(AutoClean.Fringes.class, fringes), edge));
    }
    if (steps.isEmpty()) {
      throw new ParameterException(
          "spikes, noise and baseline are all off, which leaves nothing to do. Turn one on.");
    }
    return steps;
  }
}
