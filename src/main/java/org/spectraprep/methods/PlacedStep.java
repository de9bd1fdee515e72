package org.spectraprep.methods;

import java.util.Optional;
import org.spectraprep.spectra.Axis;

/** A step along the spectrum that names places on the axis, besides any regions. Internal. */
public interface PlacedStep {
  /** The step for one stretch of an axis with gaps, or none if it must see the whole axis. */
  Optional<Step> within(Axis stretch, Axis whole);

  /** The same for any step. */
  static Optional<Step> partOf(Step step, Axis stretch, Axis whole) {
    return step instanceof PlacedStep placed
        ? placed.within(stretch, whole)
        : Optional.of(step).filter(AlongSpectrum.class::isInstance);
  }
}
