package org.spectraprep.spectra;

/** The numbers of a cube. Any number of threads may read at once. */
@FunctionalInterface
public interface Store extends AutoCloseable {
  /**
   * Fills {@code rows[channel][0..count)} with the pixels from {@code first} on.
   *
   * @param first the index of the first pixel
   * @param count the number of pixels
   * @param rows one array for each channel, of at least that length
   */
  void read(int first, int count, float[][] rows);

  @Override
  default void close() {}
}
