package org.spectraprep.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.OtherSpectra;
import org.spectraprep.commands.job.OtherTraining;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.Study;
import org.spectraprep.commands.job.StudyTraining;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** A command whose step can learn from other spectra than those it is applied to. */
public abstract class LearningCommand extends StepCommand {
  @Parameter(
      label = "Learn from",
      description =
          "Other spectra keep a test set out of the training; a folder gives all its maps one model.",
      choices = {"all", "selection", "image", "file", "folder"},
      persist = false)
  private String learn = "all";

  @Parameter(
      label = "Image or file to learn from",
      description =
          "The title of an open image, or the path of a file. For a folder, any file in it will do.",
      style = Setting.FILE,
      persist = false)
  private String from = "";

  /** Kept, so that a batch reads the folder once. */
  private final Map<String, Study> studies = new ConcurrentHashMap<>();

  /** Whether the step learns from the very spectra that it is applied to. */
  protected final boolean learnsFromAll() {
    return learn.equals("all") && from.isEmpty();
  }

  @Override
  protected final Training training(Source source) {
    return Failures.naming(id(), () -> choose(source));
  }

  final List<Path> studyFiles() {
    return study().map(Study::files).orElse(List.of());
  }

  /** A folder of single spectra is a file to us, as it opens as one set. */
  private Optional<Study> study() {
    boolean folder =
        !from.isEmpty()
            && (learn.equals("folder") || (learn.equals("file") && new File(from).isDirectory()));
    return Optional.of(from)
        .filter(place -> folder)
        .map(place -> studies.computeIfAbsent(place, name -> new Study(FileNames.of(name))))
        .filter(study -> learn.equals("folder") || !study.holdsSingleSpectra());
  }

  private Training choose(Source source) {
    boolean elsewhere = List.of("image", "file", "folder").contains(learn);
    if (elsewhere == from.isEmpty()) {
      throw new ParameterException(
          elsewhere
              ? "learn="
                  + learn
                  + " needs from: the "
                  + (learn.equals("image") ? "title of the image" : "path of the " + learn)
                  + " to learn from."
              : "from is given, but learn="
                  + learn
                  + " does not use it. Set learn=image, learn=file or learn=folder, or leave from empty.");
    }
    Study study = study().orElse(null);
    if (study != null) {
      return new StudyTraining(source.cube(), study);
    }
    return switch (learn) {
      case "selection" -> selection(source.selection());
      case "image" -> new OtherTraining(source.cube(), OtherSpectra.image(from));
      case "file" -> new OtherTraining(source.cube(), OtherSpectra.file(from));
      default -> Training.WHOLE_SET;
    };
  }

  static Training selection(BitSet selected) {
    if (selected.isEmpty()) {
      throw new DataException(
          "learn=selection needs a selection, but there is none. Draw one on the image. A file has none: there, use learn=file or learn=all.");
    }
    return (current, earlierSteps, progress) -> current.only(selected);
  }
}
