package org.spectraprep.commands.despike;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.despike.Kpcard;

/** Runs {@link Kpcard}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "despike.kpcard",
    label = "Despike KPCARD...",
    headless = true,
    description = "Removes what the kernel principal components of a large set leave unexplained.")
@Manual(
    basis = Manual.Basis.RECONSTRUCTED,
    citation = "Li, Calvet et al. 2016, doi:10.1016/j.aca.2016.01.042",
    departs = {
      "the kernel was built on at most 256 spectra, without their lone peaks",
      "only the spiked channels were replaced"
    },
    notes =
        "The kernel is built on up to 256 spectra, so time is linear in the set. A peak that only one of them has is left out of it, as a spike would get a component to itself. The paper replaces the whole spectrum; this replaces only runs of up to 12 channels that also stand above the repair. A narrow band that few pixels have is taken for a spike.")
public final class KpcardCommand extends StepCommand {
  @Parameter(
      label = "Threshold (sd)",
      description = "How far above its channel's residuals and the noise a spike must stand.",
      persist = false)
  private double threshold = 5;

  @Parameter(
      label = "Components",
      description = "How many kernel principal components describe the set.",
      persist = false)
  private int components = 5;

  @Override
  protected List<Step> steps() {
    return List.of(new Kpcard(threshold, components));
  }
}
