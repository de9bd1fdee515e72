package org.spectraprep.methods.despike.auto;

import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.stats.NoiseModel;

/** What a set of spectra leads one to expect of each. */
public interface SpectrumPrior {
  /** The columns worth examining, for a peak outside the skipped channels. */
  int[] suspects(double[][] rows, boolean[] skipped);

  SharedShapes shapesFor(int pixel, StepContext context);

  NoiseModel noise();

  /** For the user: what the spectra are compared with. */
  String describe();
}
