package org.spectraprep.io.bytes;

import java.util.function.LongBinaryOperator;
import org.spectraprep.spectra.Store;

/**
 * A file that keeps runs of pixels channel by channel, read on demand.
 *
 * @param runLength the pixels in a run: a whole image for band-sequential files, one row for
 *     band-interleaved-by-line ones
 * @param offsetOf where a run, the first operand, of a channel, the second, lies
 */
public record BandStore(
    BinaryFile file, SampleType type, int runLength, LongBinaryOperator offsetOf) implements Store {
  /** Runs with nothing between them. */
  public static BandStore packed(
      BinaryFile file, long offset, SampleType type, int runLength, int channels) {
    return new BandStore(
        file,
        type,
        runLength,
        (run, channel) -> offset + (run * channels + channel) * runLength * type.bytes());
  }

  @Override
  public void read(int first, int count, float[][] rows) {
    int done = 0;
    while (done < count) {
      int run = (first + done) / runLength;
      int within = (first + done) % runLength;
      int length = Math.min(count - done, runLength - within);
      for (int c = 0; c < rows.length; c++) {
        type.decode(
            file.glimpse(
                offsetOf.applyAsLong(run, c) + (long) within * type.bytes(),
                (long) length * type.bytes()),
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
