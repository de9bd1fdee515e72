package org.spectraprep.spectra;

/** A store that keeps one image plane per channel and layer, and can be written. */
public interface PlanarStore extends Store {
  /** Threads may write at once, each to its own pixels. */
  void write(int first, int count, float[][] rows);

  /** May be the store's own array, so callers that do not own the store leave it unchanged. */
  float[] plane(int channel, int layer);

  void setPlane(int channel, int layer, float[] plane);
}
