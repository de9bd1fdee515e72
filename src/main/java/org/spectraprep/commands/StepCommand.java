package org.spectraprep.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Failures;
import org.spectraprep.engine.Training;
import org.spectraprep.methods.Step;

/**
 * The command of one method. A subclass adds its parameters as fields, whose names are its keys,
 * and builds its steps from them.
 */
public abstract class StepCommand extends JobCommand {
  /** Builds the steps from the fields; their records refuse bad values. */
  protected abstract List<Step> steps();

  /**
   * The spectra that this command's learning steps learn from.
   *
   * @param source the spectra, with any selection on them
   */
  protected Training training(Source source) {
    return Training.WHOLE_SET;
  }

  /** Whether the outcome is a picture that the step reports, not spectra. */
  protected boolean endsRecipe() {
    return false;
  }

  /** Whether a baseline is divided out, so that input less result is not that baseline. */
  protected boolean divides() {
    return false;
  }

  /** Where the step, as it is set, departs from the source that it cites. Each is a clause. */
  public final List<String> departures() {
    List<String> departures =
        new ArrayList<>(List.of(getClass().getAnnotation(Manual.class).departs()));
    addDepartures(departures);
    return departures;
  }

  /**
   * Adds the departures that depend on the settings. An override calls this too.
   *
   * @param departures the clauses so far, to which it adds
   */
  protected void addDepartures(List<String> departures) {}

  /** For a methods section, where a method has no one paper that says what it does. */
  public List<Procedure> procedures() {
    return List.of();
  }

  /** The step id, such as "baseline.arpls". */
  public final String id() {
    return getClass().getAnnotation(Plugin.class).name();
  }

  /** The step with every parameter spelled out. */
  public final String recipeLine() {
    return Stream.concat(Stream.of(id()), settings().stream().map(Setting::toString))
        .collect(Collectors.joining(" "));
  }

  @Override
  public final Job job() {
    return new Job(List.of(this));
  }

  final List<Step> checkedSteps() {
    return Failures.naming(
        id(),
        () -> {
          check(settings());
          return steps();
        });
  }
}
