package org.spectraprep.spectra.store;

import org.spectraprep.spectra.PlanarStore;

/** A store with no array for a plane: every access copies a run of pixels in or out. */
public abstract class CopyingStore implements PlanarStore {
  @Override
  public void read(int first, int count, float[][] rows) {
    transfer(0, first, count, rows, false);
  }

  @Override
  public void write(int first, int count, float[][] rows) {
    transfer(0, first, count, rows, true);
  }

  @Override
  public void readPlane(int channel, int layer, float[] plane) {
    transfer(channel, layer * plane.length, plane.length, new float[][] {plane}, false);
  }

  @Override
  public void setPlane(int channel, int layer, float[] plane) {
    transfer(channel, layer * plane.length, plane.length, new float[][] {plane}, true);
  }

  /** Copies these pixels, of one channel for each row. */
  abstract void transfer(int firstChannel, int first, int count, float[][] rows, boolean writing);
}
