package org.spectraprep.io.bytes;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.spectraprep.spectra.Store;

/**
 * A file that keeps each spectrum in one piece, read on demand.
 *
 * @param stride the bytes from one spectrum to the next; 0 if nothing lies between them
 * @param recordOfPixel which spectrum of the file lies at a pixel; -1 where none was measured
 */
public record RecordStore(
    BinaryFile file, long offset, long stride, SampleType type, IntUnaryOperator recordOfPixel)
    implements Store {
  /** This many spectra are turned into rows together, which keeps the turn inside the cache. */
  private static final int BATCH = 32;

  public RecordStore(
      BinaryFile file, long offset, SampleType type, IntUnaryOperator recordOfPixel) {
    this(file, offset, 0, type, recordOfPixel);
  }

  @Override
  public void read(int first, int count, float[][] rows) {
    int channels = rows.length;
    float[] values = new float[Math.min(BATCH, count) * channels];
    for (int done = 0; done < count; done += BATCH) {
      int batch = Math.min(BATCH, count - done);
      for (int p = 0; p < batch; ) {
        p += readRun(first + done + p, batch - p, channels, values, p * channels);
      }
      for (int c = 0; c < channels; c++) {
        for (int p = 0; p < batch; p++) {
          rows[c][done + p] = values[p * channels + c];
        }
      }
    }
  }

  /** Reads the pixels from this one on that follow each other in the file, and counts them. */
  private int readRun(int pixel, int most, int channels, float[] values, int at) {
    int start = recordOfPixel.applyAsInt(pixel);
    if (start < 0) {
      Arrays.fill(values, at, at + channels, Float.NaN);
      return 1;
    }
    int run = 1;
    while (run < most && recordOfPixel.applyAsInt(pixel + run) == start + run) {
      run++;
    }
    long length = (long) channels * type.bytes();
    long step = Math.max(stride, length);
    ByteBuffer bytes = file.glimpse(offset + start * step, (run - 1) * step + length);
    for (int p = 0; p < run; p++) {
      type.decode(bytes.position((int) (p * step)), values, at + p * channels, channels);
    }
    return run;
  }

  @Override
  public void close() {
    file.close();
  }
}
