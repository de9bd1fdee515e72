package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.AutoDespike;
import org.spectraprep.spectra.Range;

/** Runs {@link AutoDespike}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.auto",
    label = "Despike Automatic...",
    headless = true,
    description =
        "Removes cosmic rays without parameters, and keeps sharp bands and rare particles.")
@Manual(
    basis = Manual.Basis.ORIGINAL,
    notes =
        "Run it first, on raw spectra. It removes spikes 1 to 12 channels wide and at least 6 noise sd high. A band under about 4 channels wide that only one or two pixels have may be taken for a spike: protect its range. A ray that resampling has rounded to 4 channels or more at half height is taken for a band. A peak that all spectra have, such as a hot detector pixel, stays.")
public final class AutoDespikeCommand extends StepCommand {
  @Parameter(
      label = "Protected ranges",
      description = "Ranges that are never changed, in axis units, such as 515-525,990-1010.",
      style = Setting.RANGES,
      required = false,
      persist = false)
  private String protect = "";

  @Parameter(
      label = "Give the spike mask instead",
      description = "The result is 1 where a value would be replaced and 0 elsewhere.",
      persist = false)
  private boolean mask;

  @Override
  protected List<Step> steps() {
    return List.of(new AutoDespike(Range.parseAll("protect", protect), mask));
  }
}
