package org.spectraprep.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadErrors;

/** Finds the arrays whose dimensions the file describes, as HyperSpy, NeXus or netCDF do. */
record DescribedArrays(HdfTree tree, HdfValues values) {
  /** A larger group is a collection of measurements, not one with its coordinates. */
  private static final int MAX_SIBLINGS = 100;

  /** By the array's address. The dimensions are read only when they are asked for. */
  Map<Long, Supplier<List<Dimension>>> all() {
    Map<Long, Supplier<List<Dimension>>> described = new HashMap<>();
    for (Dataset array : tree.arrays().values()) {
      if (new HdfAttributes(array).has("DIMENSION_LIST")) {
        described.put(array.getAddress(), () -> scales(array));
      } else {
        List<Dataset> named = namedBeside(array);
        if (!named.isEmpty()) {
          described.put(
              array.getAddress(), () -> each(array, (d, size) -> listed(named.get(d), size)));
        }
      }
    }
    for (Group group : tree.groups()) {
      HdfAttributes attributes = new HdfAttributes(group);
      if (tree.children(group).get("axis-0") instanceof Group) {
        tree.numbers(group, "data")
            .ifPresent(data -> described.put(data.getAddress(), () -> hyperSpy(group, data)));
      } else if (attributes.has("axes")) {
        tree.numbers(group, attributes.text("signal"))
            .ifPresent(data -> described.put(data.getAddress(), () -> nexus(group, data)));
      }
    }
    return described;
  }

  /**
   * A vector for each dimension of a map, from those in its group that are named as a coordinate or
   * a spectral axis; none unless all are found. Equal lengths go to z, y, x and the axis in turn.
   */
  private List<Dataset> namedBeside(Dataset array) {
    int[] shape = array.getDimensions();
    if (shape.length < 3 || tree.children(array.getParent()).size() > MAX_SIBLINGS) {
      return List.of();
    }
    List<Dataset> vectors =
        tree.children(array.getParent()).keySet().stream()
            .flatMap(name -> tree.numbers(array.getParent(), name).stream())
            .filter(vector -> vector.getDimensions().length == 1 && turn(vector) >= 0)
            .sorted(Comparator.comparingInt(DescribedArrays::turn))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Dataset> named = new ArrayList<>();
    for (int size : shape) {
      Optional<Dataset> fitting = vectors.stream().filter(v -> v.getSize() == size).findFirst();
      if (fitting.isEmpty()) {
        return List.of();
      }
      named.add(fitting.get());
      vectors.removeIf(vector -> turn(vector) == turn(fitting.get()));
    }
    return named;
  }

  private static int turn(Dataset vector) {
    Dimension named =
        new Dimension(vector.getName(), new HdfAttributes(vector).unit(), 0, new double[0], false);
    return named.isSpectral()
        ? 3
        : List.of(named.is("z"), named.is("y"), named.is("x")).indexOf(true);
  }

  private List<Dimension> scales(Dataset array) {
    List<Long> scales = new HdfAttributes(array).references("DIMENSION_LIST");
    List<String> labels = new HdfAttributes(array).texts("DIMENSION_LABELS");
    return each(
        array,
        (d, size) ->
            (d < scales.size() ? tree.at(scales.get(d)) : Optional.<Node>empty())
                .filter(Dataset.class::isInstance)
                .map(scale -> listed((Dataset) scale, size))
                .orElseGet(() -> Dimension.unnamed(size))
                .labelled(d < labels.size() ? labels.get(d) : ""));
  }

  private List<Dimension> nexus(Group group, Dataset array) {
    List<String> names =
        new HdfAttributes(group)
            .texts("axes").stream().flatMap(Pattern.compile("[:,] *")::splitAsStream).toList();
    return each(
        array,
        (d, size) ->
            tree.numbers(group, names.size() == array.getDimensions().length ? names.get(d) : "")
                .map(axis -> listed(axis, size))
                .orElseGet(() -> Dimension.unnamed(size)));
  }

  /** An axis is a group with an offset and a scale, or with its values. */
  private List<Dimension> hyperSpy(Group signal, Dataset array) {
    return each(
        array,
        (d, size) -> {
          if (!(tree.children(signal).get("axis-" + d) instanceof Group group)) {
            throw ReadErrors.damaged("an axis of " + array.getPath() + " is missing");
          }
          HdfAttributes axis = new HdfAttributes(group);
          double offset = axis.number("offset");
          double scale = axis.number("scale");
          double[] positions =
              tree.numbers(group, "axis")
                  .map(stored -> listed(stored, size).positions())
                  .orElseGet(
                      () ->
                          Double.isFinite(offset + scale) && !axis.has("expression")
                              ? IntStream.range(0, size)
                                  .mapToDouble(i -> offset + i * scale)
                                  .toArray()
                              : axis.numbers("axis").stream()
                                  .mapToDouble(Number::doubleValue)
                                  .toArray());
          return new Dimension(
              axis.text("name"),
              axis.unit(),
              size,
              positions.length == size ? positions : new double[0],
              axis.has("navigate") && !axis.isTrue("navigate"));
        });
  }

  /** netCDF gives a dimension without positions a dataset that was never written. */
  private Dimension listed(Dataset axis, int size) {
    boolean fits = axis.getSize() == size && !axis.isEmpty() && HdfValues.typeOf(axis).isPresent();
    return new Dimension(
        axis.getName(),
        new HdfAttributes(axis).unit(),
        size,
        fits ? values.array(axis.getName(), axis, false).values() : new double[0],
        false);
  }

  private static List<Dimension> each(
      Dataset array, BiFunction<Integer, Integer, Dimension> describe) {
    int[] shape = array.getDimensions();
    return IntStream.range(0, shape.length).mapToObj(d -> describe.apply(d, shape[d])).toList();
  }
}
