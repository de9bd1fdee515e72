package org.spectraprep.io.array;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectraprep.io.bytes.ArrayFile;
import org.spectraprep.io.bytes.ScaledStore;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.Planes;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Store;

/** Where the values of an array are, in the order in which it stores them. */
public sealed interface ArrayValues {
  double get(int index);

  double[] first(int count);

  /**
   * As spectra.
   *
   * @param pixelIndex the index of each pixel's first value
   * @param stride the values from one channel to the next
   */
  Store store(
      Geometry geometry,
      int channels,
      IntUnaryOperator pixelIndex,
      int stride,
      ReadRequest request);

  /** Values in memory, of which the spectra are a copy. */
  record InMemory(IntToDoubleFunction value) implements ArrayValues {
    @Override
    public double get(int index) {
      return value.applyAsDouble(index);
    }

    @Override
    public double[] first(int count) {
      return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    @Override
    public Store store(
        Geometry geometry,
        int channels,
        IntUnaryOperator pixelIndex,
        int stride,
        ReadRequest request) {
      int[] pixels = IntStream.range(0, geometry.pixels()).map(pixelIndex).toArray();
      return Planes.filled(
          geometry,
          channels,
          request.scratch(),
          store -> {
            float[] plane = new float[geometry.planeSize()];
            for (int c = 0; c < channels; c++) {
              request.progress().advance("Reading", (double) c / channels);
              for (int layer = 0; layer < geometry.layers(); layer++) {
                for (int p = 0; p < plane.length; p++) {
                  plane[p] = (float) get(c * stride + pixels[layer * plane.length + p]);
                }
                store.setPlane(c, layer, plane);
              }
            }
          });
    }
  }

  /** Values that stand for others. */
  record Converted(ArrayValues stored, DoubleUnaryOperator conversion) implements ArrayValues {
    @Override
    public double get(int index) {
      return conversion.applyAsDouble(stored.get(index));
    }

    @Override
    public double[] first(int count) {
      return Arrays.stream(stored.first(count)).map(conversion).toArray();
    }

    @Override
    public Store store(
        Geometry geometry,
        int channels,
        IntUnaryOperator pixelIndex,
        int stride,
        ReadRequest request) {
      return new ScaledStore(
          stored.store(geometry, channels, pixelIndex, stride, request),
          (channel, value) -> conversion.applyAsDouble(value));
    }
  }

  /** Values in a file, which is unpacked only when they are needed. */
  record InFile(Supplier<StoredValues> stored) implements ArrayValues {
    @Override
    public double get(int index) {
      return stored.get().numbers(index, 1)[0];
    }

    @Override
    public double[] first(int count) {
      Limits.requireRoom("One of its vectors", 2.0 * Double.BYTES * count);
      return stored.get().numbers(0, count);
    }

    @Override
    public Store store(
        Geometry geometry,
        int channels,
        IntUnaryOperator pixelIndex,
        int stride,
        ReadRequest request) {
      StoredValues values = stored.get();
      return new ArrayFile(values.file(), values.offset(), values.type(), channels, stride)
          .store(geometry, pixelIndex::applyAsInt, request);
    }
  }
}
