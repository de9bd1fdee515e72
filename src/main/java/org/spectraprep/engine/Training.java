package org.spectraprep.engine;

import java.util.List;
import java.util.function.UnaryOperator;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/** Chooses the spectra that a learning step learns from. */
@FunctionalInterface
public interface Training {
  Training WHOLE_SET = (current, earlierSteps, progress) -> current;

  /**
   * Returns spectra on the axis of {@code current}.
   *
   * @param current the data as they reach the step
   * @param earlierSteps puts other raw data through what this run has done so far; the engine
   *     closes the cube that it returns
   * @param progress of reading other data
   */
  Cube choose(Cube current, UnaryOperator<Cube> earlierSteps, Progress progress);

  /** What the user should know of the last choice. */
  default List<String> notes() {
    return List.of();
  }

  /** Whether {@code earlierSteps} repeats this step. It always repeats a change of the axis. */
  default boolean follows(String stepId) {
    return true;
  }

  /** What the user should know of the spectra that were chosen, to follow "Warning: ". */
  default List<String> warnings(Cube current, Cube chosen) {
    return List.of();
  }
}
