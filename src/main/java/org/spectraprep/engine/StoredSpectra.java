package org.spectraprep.engine;

import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

/** What lies behind the engine's survey, for a step that wraps a measure made on whole cubes. */
public interface StoredSpectra {
  /** In their stored order, and with their gaps. */
  Cube cube();

  Progress progress();
}
