package org.spectraprep.commands.scatter;

import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.scatter.Snv;

/** Runs {@link Snv}. */
@Plugin(
    type = Command.class,
    visible = false,
    name = "scatter.snv",
    label = "Scatter SNV...",
    headless = true,
    description = "Gives each spectrum a mean of 0 and a standard deviation of 1.")
@Manual(
    basis = Manual.Basis.CHECKED,
    citation = "Barnes, Dhanoa and Lister 1989, doi:10.1366/0003702894202201",
    notes = "The variance has n - 1 as its divisor. A flat spectrum becomes NaN and is counted.")
public final class SnvCommand extends StepCommand {
  @Override
  protected List<Step> steps() {
    return List.of(new Snv());
  }
}
