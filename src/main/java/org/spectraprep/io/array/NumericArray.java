package org.spectraprep.io.array;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.Planes;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/**
 * An array of a MATLAB or NumPy file.
 *
 * @param value the element at an index that counts along the first dimension fastest
 */
record NumericArray(String name, int[] shape, java.util.function.IntToDoubleFunction value) {
  long size() {
    return Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b);
  }

  boolean isVector() {
    return Arrays.stream(shape).filter(length -> length > 1).count() <= 1;
  }

  double[] values() {
    return IntStream.range(0, (int) size()).mapToDouble(value).toArray();
  }

  /** The length of the start that two names share, in whole structs or groups. */
  int nearness(String other) {
    int differs = Arrays.mismatch(name.toCharArray(), other.toCharArray());
    String shared = differs < 0 ? name : name.substring(0, differs);
    return Math.max(shared.lastIndexOf('.'), shared.lastIndexOf('/')) + 1;
  }

  String describe() {
    return name
        + " ("
        + Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "))
        + ")";
  }

  /**
   * A copy as spectra; the operators give the index of each pixel's first value and of each
   * channel's.
   */
  Cube toCube(
      Geometry geometry,
      Axis axis,
      Metadata metadata,
      IntUnaryOperator pixelIndex,
      IntUnaryOperator channelIndex,
      ReadRequest request) {
    int[] pixels = IntStream.range(0, geometry.pixels()).map(pixelIndex).toArray();
    return new Cube(
        geometry,
        axis,
        metadata,
        Planes.filled(
            geometry,
            axis.size(),
            request.scratch(),
            store -> {
              float[] plane = new float[geometry.planeSize()];
              for (int c = 0; c < axis.size(); c++) {
                request.progress().advance("Reading", (double) c / axis.size());
                int start = channelIndex.applyAsInt(c);
                for (int layer = 0; layer < geometry.layers(); layer++) {
                  for (int p = 0; p < plane.length; p++) {
                    plane[p] =
                        (float) value.applyAsDouble(start + pixels[layer * plane.length + p]);
                  }
                  store.setPlane(c, layer, plane);
                }
              }
            }));
  }
}
