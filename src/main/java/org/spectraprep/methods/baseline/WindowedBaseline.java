package org.spectraprep.methods.baseline;

import org.spectraprep.methods.baseline.support.BandRadius;

/** A baseline from a window that slides along the spectrum, and so must fit into it. */
interface WindowedBaseline extends Baseline {
  /** Half the window, in channels; 0 for the default. */
  int radius();

  @Override
  default int minimumChannels() {
    return BandRadius.minimumChannels(radius());
  }
}
