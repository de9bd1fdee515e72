package org.spectraprep.engine;

import java.util.List;
import org.spectraprep.methods.LearnsAxis;
import org.spectraprep.methods.Step;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.store.Scratch;

/** Runs stages over a cube and returns a new one. The input is only read. */
public record Engine(int threads, Progress progress, Scratch scratch) {
  /** What a thread's blocks and tiles can take. A small heap on many cores runs fewer threads. */
  private static final long BYTES_PER_THREAD = 80L << 20;

  public Engine {
    Require.between("threads", threads, 1, 1024);
  }

  /** All cores, no progress, and the system's temporary folder. */
  public static Engine standard() {
    return new Engine(Runtime.getRuntime().availableProcessors(), Progress.NONE, Scratch.SYSTEM);
  }

  /**
   * Refuses stages that cannot work on this axis, and returns the axis of their result. It stops at
   * a step that learns its axis from the data.
   */
  public static Axis resultAxis(Cube input, List<Stage> stages) {
    Axis axis = input.axis();
    for (Stage stage : stages) {
      for (Step step : stage.steps()) {
        Axis before = axis;
        axis =
            Failures.naming(
                stage.id(),
                () ->
                    new BoundStep(stage.id(), step.given(input.metadata()), before)
                        .storedResultAxis());
        if (step instanceof LearnsAxis) {
          return axis;
        }
      }
    }
    return axis;
  }

  /** Whether the result is sure to lie on the input's axis. */
  public static boolean keepsAxis(Cube input, List<Stage> stages) {
    return resultAxis(input, stages).equals(input.axis())
        && stages.stream()
            .flatMap(stage -> stage.steps().stream())
            .noneMatch(LearnsAxis.class::isInstance);
  }

  public Result run(Cube input, List<Stage> stages) {
    return run(input, stages, List.of(), false);
  }

  /** The notes join the report, and so may the uncertainty of the last step that learns. */
  public Result run(Cube input, List<Stage> stages, List<String> notes, boolean withUncertainty) {
    resultAxis(input, stages);
    int affordable =
        (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / BYTES_PER_THREAD));
    try (Workers workers = new Workers(affordable, progress)) {
      Run run = new Run(input, workers, scratch);
      try {
        Result result = run.through(stages, withUncertainty);
        result.report().add(notes);
        return result;
      } finally {
        run.releaseWorkingCopies();
      }
    }
  }
}
