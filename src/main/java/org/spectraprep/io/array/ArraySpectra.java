package org.spectraprep.io.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadOptions.Layout;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Scale;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.Store;

/**
 * Reads a plain MATLAB or HDF5 array as spectra, with the axis from itself or from the other
 * variables.
 */
public final class ArraySpectra {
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

  public ArraySpectra(List<NumericArray> arrays, ReadRequest request) {
    this.arrays = arrays;
    this.request = request;
  }

  /** The one that the user names, or else the likeliest: no axis, large, and not named as one. */
  public ArrayItem choose(String kind, List<ArrayItem> items) {
    if (items.isEmpty()) {
      throw new DataException(
          "It holds no array of real numbers. Save the spectra as a plain matrix.");
    }
    // A path in an HDF5 file may be written with the slash of its root.
    String wanted = request.options().item().replaceFirst("^/", "");
    Optional<ArrayItem> named =
        items.stream().filter(item -> item.array().name().equals(wanted)).findFirst();
    if (named.isPresent()) {
      return named.get();
    }
    ArrayItem usual =
        Collections.max(
            items,
            Comparator.comparing(ArrayItem::declared)
                .thenComparing(item -> !isAxis(item.array()))
                .thenComparingLong(item -> item.array().size())
                .thenComparing(item -> Role.of(item.array())));
    return items.get(
        request.choose(
            kind,
            items.stream().map(item -> item.array().describe()).toList(),
            items.indexOf(usual)));
  }

  /** Whether this is the axis of another variable. */
  private boolean isAxis(NumericArray array) {
    long size = array.size();
    return array.isVector()
        && arrays.stream()
            .anyMatch(
                other ->
                    !other.name().equals(array.name())
                        && Arrays.stream(other.shape()).anyMatch(length -> length == size))
        && AxisClues.isOrdered(array.values());
  }

  /** Of a setting that the file states under several names, the nearest; NaN if those disagree. */
  public double settingOf(NumericArray array, int channels, Map<String, Double> stated) {
    int nearest = stated.keySet().stream().mapToInt(array::nearness).max().orElse(0);
    List<Map.Entry<String, Double>> near =
        stated.entrySet().stream().filter(one -> array.nearness(one.getKey()) == nearest).toList();
    return near.stream().map(Map.Entry::getValue).distinct().count() == 1
            && near.stream().anyMatch(one -> !belongsToOthers(one.getKey(), array, channels))
        ? near.get(0).getValue()
        : Double.NaN;
  }

  /** Whether this lies in the struct or group of other spectra of so many channels. */
  private boolean belongsToOthers(String name, NumericArray array, long channels) {
    return arrays.stream()
        .anyMatch(
            other ->
                other.nearness(name) > array.nearness(name)
                    && Arrays.stream(other.shape()).anyMatch(length -> length == channels)
                    && !isAxis(other));
  }

  public Cube read(NumericArray array) {
    request.options().requireArrayLayout();
    int[] shape = array.squeezed();
    if (shape.length > 4) {
      throw new DataException(
          array.describe() + " has more than four dimensions. Save one map of it.");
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
    int spectral = spectralDimension(array, axes);
    Optional<NumericArray> source =
        own(array, axes.stream().filter(axis -> axis.size() == shape[spectral]).toList());
    request.note(
        source
            .map(axis -> "The variable " + axis.name() + " was taken as the axis.")
            .orElse("No axis was found for it, so channels count from 1."));
    Axis axis = source.map(ArraySpectra::axis).orElseGet(() -> Axis.channels(shape[spectral]));
    return placed(array, spectral, axis);
  }

  /** The likeliest axis, unless that is another measurement's and this one has its own. */
  private Optional<NumericArray> own(NumericArray array, List<NumericArray> axes) {
    Optional<NumericArray> likeliest = axes.stream().findFirst();
    return likeliest
        .filter(axis -> belongsToOthers(axis.name(), array, axis.size()))
        .flatMap(
            foreign ->
                axes.stream()
                    .filter(axis -> array.nearness(axis.name()) > array.nearness(foreign.name()))
                    .filter(axis -> Role.of(axis) != Role.OTHER)
                    .findFirst())
        .or(() -> likeliest);
  }

  private static Axis axis(NumericArray vector) {
    return new Axis(
        vector.values(),
        vector.unit().isEmpty()
            ? AxisClues.unit(vector.name().replaceFirst(".*[./]", ""))
            : UnitNames.ofAxis(vector.unit()));
  }

  /**
   * The other dimensions are y and x, with layers before them in C order and after them in MATLAB.
   */
  private Cube placed(NumericArray array, int spectral, Axis axis) {
    int[] shape = array.squeezed();
    int[] strides = array.strides();
    int[] others = IntStream.range(0, shape.length).filter(d -> d != spectral).toArray();
    Metadata metadata = request.metadata().withValueUnit(array.unit());
    if (others.length < 2) {
      return array.toCube(
          Geometry.of((int) (array.size() / axis.size()), 1),
          axis,
          metadata,
          p -> others.length == 0 ? 0 : p * strides[others[0]],
          strides[spectral],
          request);
    }
    int leading = array.rowMajor() ? others.length - 2 : 0;
    int y = others[leading];
    int x = others[leading + 1];
    int layer = others[array.rowMajor() ? 0 : others.length - 1];
    Stacking stacking =
        others.length == 3
            ? new Stacking(Stacking.Dimension.CHANNELS, shape[layer], 1)
            : Stacking.PLAIN;
    Geometry map = new Geometry(shape[x], shape[y], stacking, Scale.NONE);
    return array.toCube(
        map,
        axis,
        metadata,
        p -> map.y(p) * strides[y] + map.x(p) * strides[x] + p / map.planeSize() * strides[layer],
        strides[spectral],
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

  private int spectralDimension(NumericArray array, List<NumericArray> axes) {
    int[] shape = array.squeezed();
    Layout layout = request.options().layout();
    int last = array.rowMajor() ? shape.length - 1 : Math.min(2, shape.length - 1);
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
    int[] strides = array.strides();
    double[] side =
        IntStream.range(0, shape[0])
            .mapToDouble(r -> array.content().get(r * strides[0]))
            .toArray();
    double[] top =
        IntStream.range(0, shape[1])
            .mapToDouble(c -> array.content().get(c * strides[1]))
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
    int across = down ? 1 : 0;
    Cube all =
        array.toCube(
            Geometry.of(shape[across], 1),
            new Axis(down ? side : top, ""),
            request.metadata(),
            p -> p * strides[across],
            strides[1 - across],
            request);
    Store spectra =
        new Store() {
          @Override
          public void read(int first, int count, float[][] rows) {
            all.store().read(first + 1, count, rows);
          }

          @Override
          public void close() {
            all.close();
          }
        };
    return Optional.of(
        new Cube(Geometry.of(shape[across] - 1, 1), all.axis(), all.metadata(), spectra));
  }
}
