package org.spectraprep.methods;

import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Tile;

/**
 * One algorithm with its parameters: immutable, and free of ImageJ, threads and files.
 *
 * <p>The engine hands a step only finite values on an ascending axis. A step leaves its input
 * unchanged and keeps no hold on it, and its result for a pixel never depends on which others share
 * the tile.
 */
public sealed interface Step permits SpectrumStep, LearningStep, NeighborhoodStep {
  /** The shortest spectrum that makes sense with these parameters. */
  default int minimumChannels() {
    return 1;
  }

  /**
   * The axis of the result. Throws {@link org.spectraprep.spectra.DataException} if the step cannot
   * work on this one.
   *
   * @param axis the input's axis
   */
  default Axis resultAxis(Axis axis) {
    return axis;
  }

  /**
   * The unit of the result's values.
   *
   * @param valueUnit the unit of the input's values, or empty
   * @param axis the input's axis
   */
  default String resultUnit(String valueUnit, Axis axis) {
    return valueUnit;
  }

  /**
   * This step, completed with what the data's metadata says, such as the laser wavelength.
   *
   * @param metadata that of the input
   */
  default Step given(Metadata metadata) {
    return this;
  }

  /** Whether the step only renames the channels, and so must see them in their stored order. */
  default boolean relabelsChannels() {
    return false;
  }

  /**
   * The most spectra to take at a time. Slow steps lower it to share the work and show progress;
   * those made of very light loops along the rows raise it.
   */
  default int largestTile() {
    return Tile.USUAL_WIDTH;
  }
}
