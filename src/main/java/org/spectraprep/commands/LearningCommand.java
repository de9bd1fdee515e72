package org.spectraprep.commands;

import java.util.BitSet;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.commands.job.OtherTraining;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** A command whose step can learn from other spectra than those it is applied to. */
public abstract class LearningCommand extends StepCommand {
  @Parameter(
      label = "Learn from",
      description = "Learning from other spectra keeps a test set out of the training.",
      choices = {"all", "selection", "image", "file"},
      persist = false)
  private String learn = "all";

  @Parameter(
      label = "Image or file to learn from",
      description = "The title of an open image, or the path of a file.",
      style = Setting.FILE,
      persist = false)
  private String from = "";

  /** Whether the step learns from the very spectra that it is applied to. */
  protected final boolean learnsFromAll() {
    return learn.equals("all") && from.isEmpty();
  }

  @Override
  protected final Training training(Source source) {
    return Failures.naming(id(), () -> choose(source));
  }

  private Training choose(Source source) {
    boolean elsewhere = learn.equals("image") || learn.equals("file");
    if (elsewhere == from.isEmpty()) {
      throw new ParameterException(
          elsewhere
              ? "learn="
                  + learn
                  + " needs from: the "
                  + (learn.equals("file") ? "path of the file" : "title of the image")
                  + " to learn from."
              : "from is given, but learn="
                  + learn
                  + " does not use it. Set learn=image or learn=file, or leave from empty.");
    }
    return switch (learn) {
      case "selection" -> selection(source.selection());
      case "image" -> new OtherTraining(source.cube(), OtherSpectra.image(from));
      case "file" -> new OtherTraining(source.cube(), OtherSpectra.file(from));
      default -> Training.WHOLE_SET;
    };
  }

  private static Training selection(BitSet selected) {
    if (selected.isEmpty()) {
      throw new DataException(
          "learn=selection needs a selection, but there is none. Draw one on the image. A file has none: there, use learn=file or learn=all.");
    }
    return (current, earlierSteps, progress) -> current.only(selected);
  }
}
