package org.spectraprep.methods;

/** What a step has learned, where it can say how far to trust its result. Internal. */
public interface UncertainStep extends SpectrumStep {
  /** A step that gives the standard uncertainty of each value in place of the value. */
  SpectrumStep uncertainty();
}
