package org.spectraprep.methods;

/** A step that first learns from a whole set, in bounded memory, and is then applied to it. */
@FunctionalInterface
public non-sealed interface LearningStep extends Step {
  /**
   * Returns what to apply: a {@link SpectrumStep} or a {@link NeighborhoodStep}.
   *
   * @param spectra the set to learn from
   * @param context takes what the step has to report, and tells of a cancel
   */
  Step learn(Survey spectra, StepContext context);
}
