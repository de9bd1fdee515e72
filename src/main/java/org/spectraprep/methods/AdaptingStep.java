package org.spectraprep.methods;

/**
 * What a step has learned, where it does better once it has looked over the very spectra that it is
 * applied to. Those need not be the ones that it learned from. Internal.
 */
public interface AdaptingStep extends SpectrumStep {
  /** The step for these spectra and no others. */
  SpectrumStep adaptedTo(Survey spectra, StepContext context);
}
