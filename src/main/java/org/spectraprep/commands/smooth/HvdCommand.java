package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Hvd;
import org.spectraprep.methods.smooth.HvdPeaks;

/** Runs {@link Hvd}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.hvd",
    label = "Smooth Hilbert Vibration (HVD)...",
    headless = true,
    description =
        "Keeps the strongest few oscillations of the spectrum, or rebuilds the peaks that they locate.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation =
        "Feldman 2006, doi:10.1016/j.jsv.2005.12.058; Zhao et al. 2021, doi:10.1016/j.saa.2020.119374",
    departs = {"the number of components was fixed"},
    notes =
        "Channels are treated as evenly spaced. The sum of a fixed number of components suits oscillating signals, such as fringes; isolated sharp bands come out lower and with ringing. For Raman spectra set rebuild=peaks, our reconstruction of Zhao et al.: the maxima of that sum locate the peaks, Gaussians are fitted there to the raw spectrum, and a smooth background is kept. Peaks too weak to tell from noise are lost, and what is missed by over 3.5 times the noise is put back, spikes included.")
public final class HvdCommand extends StepCommand {
  @Parameter(
      label = "Components",
      description = "More keep more detail, and more noise.",
      persist = false)
  private int components = 5;

  @Parameter(
      label = "Averaging (channels)",
      description =
          "Each oscillation's frequency and size are averaged over about this many channels.",
      persist = false)
  private double sigma = 8;

  @Parameter(
      label = "Rebuild from",
      description =
          "The sum of the components, or Gaussian peaks fitted where that sum has its maxima.",
      choices = {"components", "peaks"},
      persist = false)
  private String rebuild = "components";

  @Override
  protected List<Step> steps() {
    Hvd decomposition = new Hvd(components, sigma);
    return List.of(rebuild.equals("peaks") ? new HvdPeaks(decomposition) : decomposition);
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (rebuild.equals("components")) {
      departures.add("the components were summed, and no peaks were rebuilt");
    }
    if (rebuild.equals("peaks")) {
      departures.add("the peaks were rebuilt by least squares");
    }
    super.addDepartures(departures);
  }
}
