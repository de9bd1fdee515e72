package org.spectraprep.methods;

import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;

/** A step that sees each pixel with its neighbours. */
public non-sealed interface NeighborhoodStep extends Step {
  /**
   * How far the step looks in a map of this shape.
   *
   * @param geometry the shape of the map
   */
  Reach reach(Geometry geometry);

  /**
   * Returns the result for the pixels of a tile.
   *
   * @param spectra the spectra to process, which are left unchanged
   * @param neighbors the spectra within the reach of each
   * @param context takes what the step has to report, and tells of a cancel
   */
  Tile apply(Tile spectra, Neighbors neighbors, StepContext context);
}
