package org.spectraprep.methods;

import java.util.List;
import org.spectraprep.spectra.Range;

/** A step with ranges of the axis, of which each stretch gets its own. Internal. */
public interface RegionStep {
  List<Range> regions();

  Step withRegions(List<Range> others);
}
