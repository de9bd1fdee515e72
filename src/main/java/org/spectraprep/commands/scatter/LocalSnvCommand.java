package org.spectraprep.commands.scatter;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.scatter.LocalSnv;

/** Runs {@link LocalSnv}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "scatter.local-snv",
    label = "Scatter Local SNV...",
    headless = true,
    description = "Gives each stretch of a spectrum a mean of 0 and a standard deviation of 1.")
@Manual(
    basis = Manual.Basis.PUBLISHED,
    citation = "Bi et al. 2016, doi:10.1016/j.aca.2016.01.010",
    notes =
        "The stretches hold equal numbers of channels, and the result steps between them, so take any derivative first. Choose their number by the error of your calibration. A stretch without bands has its noise blown up, and a flat one becomes NaN and is counted.")
public final class LocalSnvCommand extends StepCommand {
  @Parameter(
      label = "Segments",
      description = "The number of equal stretches; 1 is plain SNV.",
      persist = false)
  private int segments = 5;

  @Override
  protected List<Step> steps() {
    return List.of(new LocalSnv(segments));
  }
}
