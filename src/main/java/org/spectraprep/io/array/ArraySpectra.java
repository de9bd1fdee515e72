package org.spectraprep.io.array;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadOptions.Layout;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;

/**
 * Reads a plain MATLAB or NumPy array as spectra, with the axis from itself or from the other
 * variables.
 */
final class ArraySpectra {
  private static final Pattern SPECTRAL_NAME =
      Pattern.compile(
          "(?i)(.*[._/])?(wv|wn|wl|cm|nm|lambda|freq[^./]*|[^./]*(wave|shift|energy)[^./]*)");
  private static final Pattern AXIS_NAME =
      Pattern.compile("(?i)(.*[._/])?(x|w|k|[^./]*axis[^./]*)");
  private static final Pattern OTHER_NAME =
      Pattern.compile("(?i)(.*[._/])?(t|y|z|(time|temp|depth|pos|conc)[^./]*|[tyz]_?axis)");

  /** What a name says of a vector, the likeliest axis first. */
  private enum Role {
    SPECTRAL,
    AXIS,
    UNKNOWN,
    OTHER;

    static Role of(NumericArray array) {
      String name = array.name();
      if (SPECTRAL_NAME.matcher(name).matches()) {
        return SPECTRAL;
      }
      return OTHER_NAME.matcher(name).matches()
          ? OTHER
          : AXIS_NAME.matcher(name).matches() ? AXIS : UNKNOWN;
    }
  }

  private final List<NumericArray> arrays;
  private final ReadRequest request;

  ArraySpectra(List<NumericArray> arrays, ReadRequest request) {
    this.arrays = arrays;
    this.request = request;
  }

  /** Greatest for the likeliest spectra: no axis, large, and not named as an axis. */
  Comparator<NumericArray> likelihood() {
    return Comparator.comparing((NumericArray array) -> !isAxis(array))
        .thenComparingLong(NumericArray::size)
        .thenComparing(Role::of);
  }

  /** Whether this is the axis of another variable. */
  private boolean isAxis(NumericArray array) {
    return array.isVector()
        && AxisClues.isOrdered(array.values())
        && arrays.stream()
            .anyMatch(
                other ->
                    !other.name().equals(array.name())
                        && Arrays.stream(other.shape()).anyMatch(length -> length == array.size()));
  }

  Cube read(NumericArray array) {
    request.options().requireArrayLayout();
    int[] shape = Arrays.stream(array.shape()).filter(length -> length > 1).toArray();
    if (shape.length > 4) {
      throw new DataException(
          "The variable "
              + array.describe()
              + " has more than four dimensions. Save one map of it.");
    }
    Layout layout = request.options().layout();
    List<NumericArray> axes =
        layout == Layout.BARE_ROWS || layout == Layout.BARE_COLUMNS
            ? List.of()
            : axesFor(array, shape);
    if (axes.isEmpty() && shape.length == 2) {
      Optional<Cube> table = withOwnAxis(array, shape);
      if (table.isPresent()) {
        return table.get();
      }
    }
    int spectral = spectralDimension(shape, axes);
    Optional<NumericArray> source =
        axes.stream().filter(axis -> axis.size() == shape[spectral]).findFirst();
    request.note(
        source
            .map(axis -> "The variable " + axis.name() + " was taken as the axis.")
            .orElse("No axis was found for it, so channels count from 1."));
    Axis axis =
        source
            .map(
                vector ->
                    new Axis(
                        vector.values(), AxisClues.unit(vector.name().replaceFirst(".*\\.", ""))))
            .orElseGet(() -> Axis.channels(shape[spectral]));
    int[] strides = new int[shape.length];
    Arrays.setAll(strides, d -> d == 0 ? 1 : strides[d - 1] * shape[d - 1]);
    int[] others = IntStream.range(0, shape.length).filter(d -> d != spectral).toArray();
    if (others.length < 2) {
      return array.toCube(
          Geometry.of((int) (array.size() / axis.size()), 1),
          axis,
          request.metadata(),
          p -> others.length == 0 ? 0 : p * strides[others[0]],
          c -> c * strides[spectral],
          request);
    }
    Stacking stacking =
        others.length == 3
            ? new Stacking(Stacking.Dimension.CHANNELS, shape[others[2]], 1)
            : Stacking.PLAIN;
    Geometry map = new Geometry(shape[others[1]], shape[others[0]], stacking, Scale.NONE);
    return array.toCube(
        map,
        axis,
        request.metadata(),
        p ->
            map.y(p) * strides[others[0]]
                + map.x(p) * strides[others[1]]
                + p / map.planeSize() * strides[others[others.length - 1]],
        c -> c * strides[spectral],
        request);
  }

  /** The ordered vectors as long as a dimension, the likeliest first. */
  private List<NumericArray> axesFor(NumericArray array, int[] shape) {
    return arrays.stream()
        .filter(
            other ->
                !other.name().equals(array.name())
                    && other.isVector()
                    && Arrays.stream(shape).anyMatch(length -> length == other.size()))
        .filter(
            other ->
                Role.of(other).compareTo(Role.AXIS) <= 0
                    || (AxisClues.isSmooth(other.values())
                        && !AxisClues.isCounting(other.values())))
        .filter(other -> AxisClues.isOrdered(other.values()))
        // Names count before lengths; but x may as well be a coordinate, so it only settles a tie.
        .sorted(
            Comparator.comparing(
                    (NumericArray other) ->
                        Role.of(other) == Role.AXIS ? Role.UNKNOWN : Role.of(other))
                .thenComparing(other -> -array.nearness(other.name()))
                .thenComparing(other -> -other.size())
                .thenComparing(Role::of))
        .toList();
  }

  private int spectralDimension(int[] shape, List<NumericArray> axes) {
    Layout layout = request.options().layout();
    int last = Math.min(2, shape.length - 1);
    if (layout != Layout.AUTO || shape.length == 1) {
      return layout == Layout.COLUMNS || layout == Layout.BARE_COLUMNS ? 0 : last;
    }
    int[] fitting =
        IntStream.range(0, shape.length)
            .filter(d -> !axes.isEmpty() && shape[d] == axes.get(0).size())
            .toArray();
    if (fitting.length == 1) {
      return fitting[0];
    }
    int chosen = shape.length == 2 && shape[0] > shape[1] && shape[1] < 16 ? 0 : last;
    request.note(
        "The spectrum was taken to run along dimension "
            + (chosen + 1)
            + "; the option layout="
            + (chosen == 0 ? "rows chooses the last." : "columns chooses the first."));
    return chosen;
  }

  /** A matrix whose first column or row is the axis. */
  private Optional<Cube> withOwnAxis(NumericArray array, int[] shape) {
    double[] side = IntStream.range(0, shape[0]).mapToDouble(array.value()).toArray();
    double[] top =
        IntStream.range(0, shape[1])
            .mapToDouble(c -> array.value().applyAsDouble(c * shape[0]))
            .toArray();
    Layout layout = request.options().layout();
    boolean down =
        (layout == Layout.AUTO || layout == Layout.COLUMNS)
            && AxisClues.isSmooth(side)
            && AxisClues.isOrdered(side);
    boolean along =
        (layout == Layout.AUTO || layout == Layout.ROWS)
            && AxisClues.isSmooth(top)
            && AxisClues.isOrdered(top);
    if (down == along) {
      return Optional.empty();
    }
    request.note(
        "Its first "
            + (down ? "column" : "row")
            + " was taken as the axis; the option layout=bare-"
            + (down ? "columns" : "rows")
            + " reads it as a spectrum.");
    return Optional.of(
        array.toCube(
            Geometry.of(shape[down ? 1 : 0] - 1, 1),
            new Axis(down ? side : top, ""),
            request.metadata(),
            p -> down ? (p + 1) * shape[0] : p + 1,
            c -> down ? c : c * shape[0],
            request));
  }
}
