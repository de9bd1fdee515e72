package org.spectraprep.io;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.spectraprep.spectra.Store;

/**
 * A file that keeps each spectrum in one piece, read on demand.
 *
 * @param recordOfPixel which spectrum of the file lies at a pixel; -1 where none was measured
 */
record RecordStore(BinaryFile file, long offset, SampleType type, IntUnaryOperator recordOfPixel)
    implements Store {
  /** This many spectra are turned into rows together, which keeps the turn inside the cache. */
  private static final int BATCH = 32;

  @Override
  public void read(int first, int count, float[][] rows) {
    int channels = rows.length;
    long recordBytes = (long) channels * type.bytes();
    float[] values = new float[Math.min(BATCH, count) * channels];
    int done = 0;
    while (done < count) {
      int start = recordOfPixel.applyAsInt(first + done);
      int run = 1;
      while (start >= 0
          && run < Math.min(BATCH, count - done)
          && recordOfPixel.applyAsInt(first + done + run) == start + run) {
        run++;
      }
      if (start < 0) {
        Arrays.fill(values, 0, channels, Float.NaN);
      } else {
        type.decode(
            file.read(offset + start * recordBytes, run * recordBytes), values, 0, run * channels);
      }
      for (int c = 0; c < channels; c++) {
        for (int p = 0; p < run; p++) {
          rows[c][done + p] = values[p * channels + c];
        }
      }
      done += run;
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
