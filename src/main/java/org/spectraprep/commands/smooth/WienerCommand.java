package org.spectraprep.commands.smooth;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.smooth.Wiener;

/** Runs {@link Wiener}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "smooth.wiener",
    label = "Smooth Wiener...",
    headless = true,
    description = "Keeps of each frequency the share that stands above the noise.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Jacob et al. 2019, doi:10.1051/0004-6361/201936037",
    departs = {
      "the signal's power was estimated from the spectrum itself",
      "the instrument's response was not undone"
    },
    notes =
        "Channels are treated as evenly spaced, and the instrument's response is not undone. With scope=whole, the signal's power is estimated from the whole spectrum, pooled over 15 frequencies, and the noise is taken as white. One strong, sharp band then lets every frequency through. With scope=local, each stretch of 64 channels gets a filter of its own, and the noise at each frequency is measured in the quietest stretches. By default a spectrum is filtered locally, and counted, if the whole filter would keep over 60% of the noise's power.")
public final class WienerCommand extends NoiseAwareCommand {

  @Parameter(
      label = "Measure the power over",
      description =
          "Auto takes the whole spectrum, unless sharp bands would let the noise through.",
      choices = {"auto", "whole", "local"},
      persist = false)
  private String scope = "auto";

  @Override
  protected List<Step> steps() {
    return List.of(new Wiener(noise(), choice(Wiener.Scope.class, scope)));
  }

  @Override
  protected void addDepartures(List<String> departures) {
    if (!scope.equals("whole")) {
      departures.add(
          "short stretches were filtered one by one"
              + (scope.equals("auto") ? " in spectra with strong, sharp bands" : ""));
    }
    super.addDepartures(departures);
  }
}
