package org.spectraprep.io.bytes;

import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.Planes;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Store;

/**
 * An array in a file, with its last dimension running fastest, seen as spectra along one dimension.
 *
 * @param stride the values from one channel of a spectrum to the next
 */
public record ArrayFile(BinaryFile file, long offset, SampleType type, int channels, int stride) {
  /**
   * Reads in place where that takes long runs of the file, and else copies. Closing the store
   * closes the file.
   *
   * @param firstValue the index in the array of each pixel's first channel
   */
  public Store store(Geometry geometry, IntToLongFunction firstValue, ReadRequest request) {
    long block = (long) stride * channels;
    IntUnaryOperator record =
        p -> (int) (firstValue.applyAsLong(p) / block * stride + firstValue.applyAsLong(p) % block);
    if (stride == 1) {
      return new RecordStore(file, offset, type, record);
    }
    Store stored = BandStore.packed(file, offset, type, stride, channels);
    if (IntStream.range(0, geometry.pixels()).allMatch(p -> record.applyAsInt(p) == p)) {
      return stored;
    }
    // Planes that run down the columns would cost a read for every value.
    Geometry flat = Geometry.of(geometry.pixels(), 1);
    try (Cube cube = new Cube(flat, Axis.channels(channels), request.metadata(), stored)) {
      Store planes =
          Planes.rearranged(
              cube,
              flat,
              IntStream.range(0, flat.pixels()).map(record).toArray(),
              request.scratch(),
              request.progress());
      // The wrapper hides that its planes are not those of the map.
      return new ScaledStore(planes, (channel, value) -> value);
    }
  }
}
