package org.spectraprep.methods.detector;

import java.util.List;

/** A step before which the engine sets the detector's faults aside. */
public interface AutomaticStep {
  default SetAside preparation() {
    return new SetAside(List.of(), true);
  }
}
