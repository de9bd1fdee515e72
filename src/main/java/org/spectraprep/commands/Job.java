package org.spectraprep.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.engine.Stage;
import org.spectraprep.methods.clean.AutoClean;
import org.spectraprep.methods.detector.History;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.ParameterException;

/** Commands run in order over one source: the path that every front door takes. */
public record Job(List<StepCommand> commands) {
  public Job {
    commands = List.copyOf(commands);
    for (int i = 0; i < commands.size(); i++) {
      commands.get(i).checkedSteps();
      if (commands.get(i).endsRecipe() && i < commands.size() - 1) {
        throw new ParameterException(
            commands.get(i).id() + " gives an image, not spectra. Make it the last step.");
      }
    }
  }

  /** Whether the result's channels are quantities, which the report's legend names. */
  public boolean endsInQuantities() {
    return commands.stream().anyMatch(AnalysisCommand.class::isInstance);
  }

  /** Whether that legend holds spectra. */
  public boolean findsSpectra() {
    return commands.stream()
        .anyMatch(
            command -> command instanceof AnalysisCommand analysis && analysis.findsSpectra());
  }

  /** Whether the outcome is an image, not spectra: quantities, or the report's pictures. */
  public boolean endsInPicture() {
    return commands.stream().anyMatch(StepCommand::endsRecipe);
  }

  /** Whether the job takes something away, so that input less result is worth showing. */
  public boolean subtracts() {
    List<String> ids =
        commands.stream().map(StepCommand::id).filter(id -> !id.startsWith("smooth.")).toList();
    return !ids.isEmpty()
        && commands.stream().noneMatch(StepCommand::divides)
        && ids.stream()
            .allMatch(id -> id.matches("(baseline|despike|clean)\\..*|correct\\.subtract"));
  }

  public List<Stage> stages(Source source) {
    return commands.stream()
        .map(
            command ->
                new Stage(
                    command.id(),
                    command.recipeLine(),
                    command.checkedSteps(),
                    command.training(source)))
        .toList();
  }

  /** Refuses at once if input less result will not be defined. */
  public void checkRemovable(Source source) {
    if (endsInPicture() || !Engine.keepsAxis(source.cube(), stages(source))) {
      throw new ParameterException(
          "What was removed is not defined when the axis changes. Leave out 'removed', or change the axis in a run of its own.");
    }
  }

  /** Refuses at once if the result will have no uncertainty that can be trusted. */
  public void checkUncertain(Source source) {
    if (!givesUncertainty()) {
      throw new ParameterException(
          "Only clean.raman, smooth.auto and baseline.auto give an uncertainty. Make one of them the last step, or leave out 'uncertainty'.");
    }
    List<String> earlier = new ArrayList<>(source.cube().metadata().history());
    commands.subList(0, commands.size() - 1).forEach(command -> earlier.add(command.recipeLine()));
    if (!History.keepsNoise(earlier)) {
      throw new ParameterException(
          "The uncertainty rests on the measured noise, which an earlier step has smoothed away. Run clean.raman on the raw data, or leave out 'uncertainty'.");
    }
  }

  /** Whether the last step can say how far to trust its result. */
  public boolean givesUncertainty() {
    return !commands.isEmpty()
        && commands.get(commands.size() - 1).checkedSteps().stream()
            .anyMatch(AutoClean.class::isInstance);
  }

  /** The files of the folders that steps learn from, on which every result depends. */
  public List<Path> studyFiles() {
    return commands.stream()
        .flatMap(
            command ->
                command instanceof LearningCommand learning
                    ? learning.studyFiles().stream()
                    : Stream.empty())
        .toList();
  }

  public Result run(Source source, Engine engine) {
    return run(source, engine, false);
  }

  /** The uncertainty is in the result's report. */
  public Result run(Source source, Engine engine, boolean withUncertainty) {
    if (withUncertainty) {
      checkUncertain(source);
    }
    List<Stage> stages = stages(source);
    List<String> notes = new ArrayList<>();
    Cube cube = source.cube();
    // A step can give an axis but none takes it away, so most jobs need no look.
    for (int i = 0; i < stages.size() && cube.axis().isChannelCount(); i++) {
      String id = stages.get(i).id();
      commands
          .get(i)
          .channelNumberNotes(Engine.resultAxis(cube, stages.subList(0, i)))
          .forEach(note -> notes.add(id + ": " + note));
    }
    return engine.run(cube, stages, notes, withUncertainty);
  }

  /** Input less result: the baseline, the spikes or the noise. */
  public static Cube removed(Source source, Result result) {
    Metadata metadata = result.cube().metadata();
    return source
        .cube()
        .minus(result.cube())
        .with(
            metadata
                .withName(source.cube().metadata().name() + " removed")
                .withHistoryLine("# This is what the steps above removed."));
  }
}
