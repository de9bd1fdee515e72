package org.spectraprep.io.tiff;

import ij.measure.Calibration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.spi.ReadOptions.Layout;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;

/**
 * The pages of a TIFF as one array, with its last dimension running fastest.
 *
 * @param axes a letter to a dimension: X, Y, Z, T for time, C, E or S for channels, or any other
 * @param labels the name of each step along C; none if they have no names
 */
record TiffArray(
    List<TiffPage> pages, String axes, int[] shape, Calibration calibration, List<String> labels) {
  private static final Pattern SHAPE =
      Pattern.compile("^\\{.*\"shape\": ?\\[([\\d, ]{1,200})]|^shape=\\(([\\d, ]{1,200})\\)");
  private static final Pattern AXES = Pattern.compile("\"axes\": ?\"([A-Z]+)\"");

  /** The outer dimensions count the pages. */
  static TiffArray of(List<TiffPage> pages, String outer, int[] sizes, Calibration calibration) {
    TiffPage page = pages.get(0);
    IntStream inner =
        page.planar()
            ? IntStream.of(page.samples(), page.height(), page.width())
            : IntStream.of(page.height(), page.width(), page.samples());
    return new TiffArray(
        pages,
        outer + (page.planar() ? "SYX" : "YXS"),
        IntStream.concat(Arrays.stream(sizes), inner).toArray(),
        calibration,
        List.of());
  }

  /** The shape that Python's tifffile states in a description; none for any other description. */
  static int[] statedShape(String description) {
    Matcher shape = SHAPE.matcher(description);
    return shape.find()
        ? Arrays.stream(
                Objects.requireNonNullElse(shape.group(1), shape.group(2)).split("[, ]+", -1))
            .filter(size -> !size.isEmpty())
            .mapToInt(size -> (int) Double.parseDouble(size))
            .toArray()
        : new int[0];
  }

  static double size(int[] shape) {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** As tifffile describes it. Without names, the dimensions of the pages keep theirs. */
  TiffArray described(String description, ReadRequest request) {
    int[] stated = statedShape(description);
    if (stated.length == 0) {
      return this;
    }
    if (size(stated) != size(shape)) {
      request.note("The shape in its description does not fit its pages, and was ignored.");
      return this;
    }
    Matcher named = AXES.matcher(description);
    if (named.find() && named.group(1).length() == stated.length) {
      return new TiffArray(pages, named.group(1), stated, calibration, labels);
    }
    int outer = 0;
    while (outer < stated.length && size(Arrays.copyOf(stated, outer)) < pages.size()) {
      outer++;
    }
    int[] sizes = Arrays.copyOf(stated, outer);
    if (request.options().layout() == Layout.AUTO
        && stated[stated.length - 1] > pages.size() * pages.get(0).samples()) {
      request.note(
          "Its dimensions have no names, so its pages were taken as the channels; the option layout=rows chooses the last dimension.");
    }
    return size(sizes) == pages.size() ? of(pages, "Q".repeat(outer), sizes, calibration) : this;
  }

  /** With the channels first or last, and before or after them the layers, y and x. */
  TiffArray inLayout(Layout layout) {
    int[] sizes = Arrays.stream(shape).filter(length -> length > 1).toArray();
    if (layout == Layout.AUTO || sizes.length == 0 || sizes.length > 5) {
      return this;
    }
    String others = "TZYX".substring(5 - sizes.length);
    boolean first = layout == Layout.COLUMNS || layout == Layout.BARE_COLUMNS;
    TiffArray turned =
        new TiffArray(pages, first ? "E" + others : others + "E", sizes, calibration, List.of());
    return turned.stride('X') == stride('X')
            && turned.stride('Y') == stride('Y')
            && sizes.length <= 3
        ? this
        : new TiffArray(pages, turned.axes, sizes, new Calibration(), List.of());
  }

  int size(char axis) {
    return axes.indexOf(axis) < 0 ? 1 : shape[axes.indexOf(axis)];
  }

  /** 0 if it has no such dimension, or one of a single step. */
  long stride(char axis) {
    return size(axis) == 1
        ? 0
        : (long) size(Arrays.copyOfRange(shape, axes.indexOf(axis) + 1, shape.length));
  }

  /** The dimension that the file names as its spectrum. A few channels may be anything else. */
  Optional<Character> spectralAxis() {
    return Stream.of('E', 'S', 'C').filter(axis -> size(axis) > (axis == 'E' ? 1 : 4)).findFirst();
  }

  /** The same with X, Y, C, Z and T as the only dimensions of more than one step. */
  TiffArray asHyperstack() {
    char[] letters = new char[shape.length];
    Arrays.fill(letters, '-');
    StringBuilder free = new StringBuilder("ZCTXY");
    int spectral = spectralAxis().map(axes::indexOf).orElse(-1);
    // The spectrum picks first, then the named dimensions, and the rest take what is left.
    for (int d :
        IntStream.range(0, shape.length)
            .boxed()
            .sorted(
                Comparator.comparing((Integer d) -> d != spectral)
                    .thenComparing(d -> "XYCZT".indexOf(axes.charAt(d)) < 0)
                    .thenComparing(d -> -d))
            .toList()) {
      if (shape[d] > 1) {
        int place = Math.max(0, free.indexOf(d == spectral ? "C" : axes.substring(d, d + 1)));
        if (free.isEmpty()
            || (place == 0
                && "XY".indexOf(free.charAt(0)) >= 0
                && free.charAt(0) != axes.charAt(d))) {
          throw new DataException(
              "It has more dimensions than a hyperstack can hold. Save one map of it.");
        }
        letters[d] = free.charAt(place);
        free.deleteCharAt(place);
      }
    }
    return new TiffArray(pages, new String(letters), shape, calibration, labels);
  }
}
