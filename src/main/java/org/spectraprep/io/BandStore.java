package org.spectraprep.io;

import org.spectraprep.spectra.Store;

/**
 * A file that keeps runs of pixels channel by channel, read on demand.
 *
 * @param runLength the pixels in a run: a whole image for band-sequential files, one row for
 *     band-interleaved-by-line ones
 */
record BandStore(BinaryFile file, long offset, SampleType type, int runLength) implements Store {
  @Override
  public void read(int first, int count, float[][] rows) {
    int done = 0;
    while (done < count) {
      long run = ((long) first + done) / runLength;
      int within = (first + done) % runLength;
      int length = Math.min(count - done, runLength - within);
      for (int c = 0; c < rows.length; c++) {
        long index = (run * rows.length + c) * runLength + within;
        type.decode(
            file.read(offset + index * type.bytes(), (long) length * type.bytes()),
            rows[c],
            done,
            length);
      }
      done += length;
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
