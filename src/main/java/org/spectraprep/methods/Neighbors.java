package org.spectraprep.methods;

import org.spectraprep.spectra.Tile;

/** The spectra around those of a tile. */
public interface Neighbors {
  /**
   * Column for column, the neighbours at one offset. Beyond the edge, or where the neighbour has no
   * data, {@code present} is false and the column repeats the pixel's own spectrum.
   *
   * @param spectra the neighbour of each column
   * @param present for each column, whether it has that neighbour
   */
  record Shifted(Tile spectra, boolean[] present) {}

  Reach reach();

  /**
   * Builds a new tile with each call.
   *
   * @param offset which neighbour; it lies within the reach
   */
  Shifted at(Reach.Offset offset);

  /**
   * The neighbours of some columns only, which costs less.
   *
   * @param columns their indices in the tile
   */
  Neighbors of(int[] columns);
}
