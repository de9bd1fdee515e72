package org.spectraprep.commands.correct;

import java.util.List;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.methods.Step;
import org.spectraprep.methods.correct.ConvertOrdinate;
import org.spectraprep.methods.correct.Ordinate;

/** Runs {@link ConvertOrdinate}. */
public abstract class OrdinateCommand extends StepCommand {
  @Parameter(
      label = "The values are",
      description = "auto goes by the unit of the file, and failing that by their size.",
      choices = {"auto", "fraction", "percent", "absorbance", "kubelka-munk"},
      persist = false)
  private String scale = "auto";

  abstract Ordinate target();

  @Override
  protected List<Step> steps() {
    return List.of(
        new ConvertOrdinate(scale.equals("auto") ? null : choice(Ordinate.class, scale), target()));
  }
}
