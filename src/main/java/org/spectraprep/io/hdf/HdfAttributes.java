package org.spectraprep.io.hdf;

import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attributes of a group or dataset. One that is absent or of another type is empty. */
record HdfAttributes(Node node) {
  /** Names, units and lists of dimensions are all far shorter. */
  private static final int MAX_ELEMENTS = 1 << 16;

  boolean has(String name) {
    return node.getAttribute(name) != null;
  }

  String text(String name) {
    return texts(name).stream().findFirst().orElse("");
  }

  List<String> texts(String name) {
    return elements(name)
        .filter(String.class::isInstance)
        .map(text -> ((String) text).strip())
        .toList();
  }

  double number(String name) {
    return numberOr(name, Double.NaN);
  }

  double numberOr(String name, double absent) {
    return numbers(name).stream().mapToDouble(Number::doubleValue).findFirst().orElse(absent);
  }

  List<Number> numbers(String name) {
    return elements(name).filter(Number.class::isInstance).map(Number.class::cast).toList();
  }

  /** Python's booleans are an enumeration of these two words. */
  boolean isTrue(String name) {
    return text(name).equalsIgnoreCase("TRUE") || number(name) == 1;
  }

  /** HyperSpy writes a word for no unit. */
  String unit() {
    return Stream.of("units", "unit", "Units", "Unit", "UNIT")
        .map(this::text)
        .filter(text -> !text.matches("|_None_|<undefined>"))
        .findFirst()
        .orElse("");
  }

  /** Of a list of lists, the first of each; -1 for an empty one. */
  List<Long> references(String name) {
    return data(name) instanceof Object[] lists
        ? Arrays.stream(lists)
            .map(list -> list instanceof long[] all && all.length > 0 ? all[0] : -1L)
            .toList()
        : List.of();
  }

  private Stream<Object> elements(String name) {
    return flattened(data(name));
  }

  private @Nullable Object data(String name) {
    Attribute attribute = node.getAttribute(name);
    return attribute == null
            || attribute.isEmpty()
            || Arrays.stream(attribute.getDimensionsAsLong()).anyMatch(n -> n > MAX_ELEMENTS)
            || attribute.getSize() > MAX_ELEMENTS
        ? null
        : attribute.getData();
  }

  static Stream<Object> flattened(@Nullable Object data) {
    return data != null && data.getClass().isArray()
        ? IntStream.range(0, Array.getLength(data))
            .mapToObj(i -> Array.get(data, i))
            .flatMap(HdfAttributes::flattened)
        : Stream.ofNullable(data);
  }
}
