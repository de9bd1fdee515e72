package org.spectraprep.methods;

import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;

/** A step that sees each pixel with its neighbours. */
public non-sealed interface NeighborhoodStep extends Step {
  /** How far the step looks in a map of this shape. */
  Reach reach(Geometry geometry);

  Tile apply(Tile spectra, Neighbors neighbors, StepContext context);
}
