package org.spectraprep.io.array;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/**
 * An array of a MATLAB or HDF5 file.
 *
 * @param rowMajor whether its last dimension runs fastest, or else its first, as in MATLAB
 * @param unit empty if the file states none
 */
public record NumericArray(
    String name, int[] shape, boolean rowMajor, String unit, ArrayValues content) {
  /** One of MATLAB's, in memory. */
  NumericArray(String name, int[] shape, IntToDoubleFunction value) {
    this(name, shape, false, "", new ArrayValues.InMemory(value));
  }

  long size() {
    return Arrays.stream(shape).asLongStream().reduce(1, (a, b) -> a * b);
  }

  /** The dimensions that are longer than one. */
  int[] squeezed() {
    return Arrays.stream(shape).filter(length -> length > 1).toArray();
  }

  /** The values from one element to the next, along each dimension that is longer than one. */
  public int[] strides() {
    int[] lengths = squeezed();
    int[] strides = new int[lengths.length];
    int stride = 1;
    for (int i = 0; i < lengths.length; i++) {
      int d = rowMajor ? lengths.length - 1 - i : i;
      strides[d] = stride;
      stride *= lengths[d];
    }
    return strides;
  }

  boolean isVector() {
    return squeezed().length <= 1;
  }

  public double[] values() {
    return content.first((int) size());
  }

  /** The length of the start that two names share, in whole structs or groups. */
  int nearness(String other) {
    int differs = Arrays.mismatch(name.toCharArray(), other.toCharArray());
    String shared = differs < 0 ? name : name.substring(0, differs);
    return Math.max(shared.lastIndexOf('.'), shared.lastIndexOf('/')) + 1;
  }

  public String describe() {
    return name
        + " ("
        + Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(" x "))
        + ")";
  }

  /** As spectra, given the index of each pixel's first value and the step between channels. */
  public Cube toCube(
      Geometry geometry,
      Axis axis,
      Metadata metadata,
      IntUnaryOperator pixelIndex,
      int stride,
      ReadRequest request) {
    return new Cube(
        geometry,
        axis,
        metadata,
        content.store(geometry, axis.size(), pixelIndex, stride, request));
  }
}
