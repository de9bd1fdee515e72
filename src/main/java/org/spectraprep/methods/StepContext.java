package org.spectraprep.methods;

import org.spectraprep.spectra.Curve;
import org.spectraprep.spectra.Picture;

/** Where a running step says what it found. Pixels are those of {@code Tile.pixels()}. */
public interface StepContext {
  /** Discards everything. */
  StepContext NONE = new StepContext() {};

  /** The condition of a pixel whose iterations ran out. */
  String NOT_CONVERGED = "reached the iteration limit before settling";

  /**
   * Counts a pixel under a condition that completes "3 of 336 spectra ...".
   *
   * @param condition the words that complete that sentence
   * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
   */
  default void flag(String condition, int pixel) {}

  /**
   * Sets a pixel of one of the quality images.
   *
   * @param name the image's label
   * @param pixel the pixel's index in the cube, from 0: along x, then y, then layer
   * @param value what was measured
   */
  default void measure(String name, int pixel, double value) {}

  /**
   * Tells the user something, once however often it is said.
   *
   * @param sentence a whole sentence, with its full stop
   */
  default void note(String sentence) {}

  /**
   * Adds a plot to the report.
   *
   * @param curve its points and labels
   */
  default void curve(Curve curve) {}

  /**
   * Adds images that are not spectra to the report.
   *
   * @param picture the images
   */
  default void picture(Picture picture) {}

  /** Whether the run holds one spectrum only, so that notes and curves about it are welcome. */
  default boolean isSingleSpectrum() {
    return false;
  }

  /** Long loops call this often enough to stop within a second of a cancel. */
  default void stopIfCancelled() {}

  /** A context for trial fits: it can be cancelled, but reports nothing. */
  default StepContext quiet() {
    StepContext outer = this;
    return new StepContext() {
      @Override
      public void stopIfCancelled() {
        outer.stopIfCancelled();
      }
    };
  }
}
