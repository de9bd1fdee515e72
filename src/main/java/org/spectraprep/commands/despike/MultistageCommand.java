package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.Multistage;

/** Runs {@link Multistage}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.multistage",
    label = "Despike Multistage...",
    headless = true,
    description = "Removes what rises and falls again within one spectrum of a time series.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Mozharov et al. 2012, doi:10.1366/12-06660",
    departs = {"the spread of the differences was a robust one, never under the noise"},
    notes =
        "For a time series, best of 40 spectra or more; a map is read row by row. The sd of each channel's differences is a robust one, and never less than the noise. The first and last spectra are compared on one side only. A real band that lasts for one spectrum is taken for a spike.")
public final class MultistageCommand extends StepCommand {
  @Parameter(
      label = "Threshold (sd)",
      description = "How steep the rise and the fall must be, in sd of the differences in time.",
      persist = false)
  private double threshold = 5;

  @Parameter(
      label = "Widest spike (channels)",
      description = "Longer runs are kept.",
      persist = false)
  private int width = 30;

  @Override
  protected List<Step> steps() {
    return List.of(new Multistage(threshold, width));
  }
}
