package org.spectraprep.spectra;

/** A store that keeps one image plane per channel and layer, and can be written. */
public interface PlanarStore extends Store {
  /** Threads may write at once, each to its own pixels. */
  void write(int first, int count, float[][] rows);

  /** Says that writing has come this far, so that the store may make room for what follows. */
  default void reached(int pixel) {}

  /** Copies one plane into an array of its size. */
  void readPlane(int channel, int layer, float[] plane);

  void setPlane(int channel, int layer, float[] plane);
}
