package org.spectraprep.commands;

import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.commands.job.ReferenceTraining;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.spectra.ParameterException;

/** A command whose step goes by a second measurement: a dark, a blank, a lamp or a standard. */
public abstract class ReferenceCommand extends StepCommand {
  @Parameter(
      label = "Take it from",
      description =
          "auto takes the image or file below; selection, the mean of the selected pixels.",
      choices = {"auto", "selection", "image", "file", "all"},
      persist = false)
  private String learn = "auto";

  @Parameter(
      label = "Image or file",
      description = "The title of an open image or plot, or the path of a file.",
      style = Setting.FILE,
      persist = false)
  private String from = "";

  protected abstract ReferenceTraining.Role role();

  /** Whether the measurement is another image or file, not a part of the data. */
  protected final boolean isElsewhere() {
    return !from.isEmpty();
  }

  @Override
  protected final Training training(Source source) {
    return Failures.naming(id(), () -> choose(source));
  }

  private Training choose(Source source) {
    if (learn.equals("selection") || learn.equals("all")) {
      if (isElsewhere()) {
        throw new ParameterException(
            "from is given, but learn=" + learn + " does not use it. Leave out one of them.");
      }
      return learn.equals("all")
          ? Training.WHOLE_SET
          : LearningCommand.selection(source.selection());
    }
    if (isElsewhere()) {
      return new ReferenceTraining(
          source.cube(),
          switch (learn) {
            case "image" -> OtherSpectra.image(from);
            case "file" -> OtherSpectra.file(from);
            default -> OtherSpectra.imageOrFile(from);
          },
          role());
    }
    if (learn.equals("auto") && role() == ReferenceTraining.Role.STANDARD) {
      return Training.WHOLE_SET;
    }
    throw new ParameterException(
        "from is needed: the file or open image of the "
            + role().noun()
            + ". Or select its pixels, and set learn=selection.");
  }
}
