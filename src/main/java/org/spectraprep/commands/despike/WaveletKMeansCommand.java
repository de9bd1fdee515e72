package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.WaveletKMeans;

/** Runs {@link WaveletKMeans}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.wavelet-kmeans",
    label = "Despike Wavelet K-Means...",
    headless = true,
    description =
        "Removes what sets one of several repeat spectra apart, by clustering wavelet coefficients.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Tian and Burch 2016, doi:10.1177/0003702816671065",
    departs = {
      "the cluster's radius followed the shot noise",
      "only channels that the repair clearly lowered were replaced"
    },
    notes =
        "Only for 5 or more repeats of one measurement. It clusters the db2 coefficients of up to 100 of them, with a radius that follows the shot noise. Only channels that the repair lowers clearly are replaced. A spectrum that differs broadly from the rest is left unchanged and counted.")
public final class WaveletKMeansCommand extends StepCommand {
  @Parameter(
      label = "Threshold (noise sd)",
      description = "The largest radius of the main cluster.",
      persist = false)
  private double threshold = 4;

  @Override
  protected List<Step> steps() {
    return List.of(new WaveletKMeans(threshold));
  }
}
