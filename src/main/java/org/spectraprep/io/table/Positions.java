package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.Preamble;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;

/**
 * The numbers and words that stand before each spectrum in a table: coordinates, times or names.
 */
record Positions(List<String> headings, List<double[]> columns, List<String> labels, int count) {
  private static final Pattern UNIT = Pattern.compile("[(\\[](.+)[)\\]]|[ _]([nmu\u00B5]m)$");

  /** Coordinates without headings run from the slowest to the fastest: z, y, x. */
  StageGrid grid(Preamble preamble, ReadRequest request) {
    boolean unnamed = headings.stream().allMatch(String::isEmpty);
    int x = unnamed ? columns.size() - 1 : named("x");
    int y = unnamed ? columns.size() - 2 : named("y");
    int z = unnamed ? columns.size() - 3 : named("z");
    if (x < 0 || y < 0) {
      boolean isLine =
          columns.size() == 1
              && !preamble.lengthUnit().isEmpty()
              && preamble.get("axistype2").matches("(?i)[xyz]");
      if (isLine) {
        return StageGrid.of(columns.get(0), new double[count], preamble.lengthUnit())
            .reportedTo(request);
      }
      noteUnused(namesSpectra() ? Set.of(0) : Set.of(), request);
      return StageGrid.inFileOrder(count);
    }
    noteUnused(new HashSet<>(List.of(x, y, z)), request);
    String stated = unitOf(x).orElseGet(preamble::lengthUnit);
    String unit = stated.isEmpty() ? Scale.MICROMETER : stated;
    StageGrid grid =
        StageGrid.of(columns.get(x), in(unit, y), z < 0 ? new double[count] : in(unit, z), unit)
            .reportedTo(request);
    if (!unnamed && stated.isEmpty() && grid.geometry().scale().isCalibrated()) {
      request.note("Its coordinates have no unit, and were taken as micrometres.");
    }
    if (unnamed && grid.geometry().height() > 1) {
      request.note(
          "The first coordinate was read as "
              + (z < 0 ? "y and the second" : "z, the second as y and the third")
              + " as x"
              + (stated.isEmpty() ? ", in micrometres." : "."));
    }
    return grid;
  }

  /** The words if there are any, else the values of a lone column that names the spectra. */
  List<String> labelsOn(StageGrid grid) {
    List<String> names =
        !namesSpectra() ? labels : Arrays.stream(columns.get(0)).mapToObj(Numbers::text).toList();
    return names.isEmpty()
        ? names
        : IntStream.range(0, grid.geometry().pixels())
            .map(grid.recordOfPixel())
            .mapToObj(i -> i < 0 ? "" : names.get(i))
            .toList();
  }

  private boolean namesSpectra() {
    return labels.isEmpty() && columns.size() == 1 && !headings.get(0).isEmpty();
  }

  private void noteUnused(Set<Integer> used, ReadRequest request) {
    String unused =
        IntStream.range(0, columns.size())
            .filter(c -> !used.contains(c))
            .mapToObj(
                c ->
                    headings.get(c).isEmpty()
                        ? "the one that starts with " + Numbers.text(columns.get(c)[0])
                        : ReadErrors.quoted(headings.get(c)))
            .collect(Collectors.joining(", "));
    if (!unused.isEmpty()) {
      request.note(
          "These columns have no position on the axis, so they are not channels and were left out: "
              + unused
              + ".");
    }
  }

  private Optional<String> unitOf(int column) {
    Matcher stated = UNIT.matcher(headings.get(column));
    return stated.find()
        ? Optional.of(
            UnitNames.ofLength(Objects.requireNonNullElse(stated.group(1), stated.group(2))))
        : Optional.empty();
  }

  private double[] in(String unit, int column) {
    double factor = UnitNames.converted(1, unitOf(column).orElse(unit), unit);
    return Arrays.stream(columns.get(column)).map(value -> value * factor).toArray();
  }

  static boolean isCoordinate(String heading, String coordinate) {
    return heading.matches(
        "(?i)((map|stage|pos)[ _]?)?"
            + coordinate
            + "([ _]?(pos\\w*|coord\\w*))?( ?[(\\[/\\\\].*|[ _][nmu\u00B5]m)?");
  }

  private int named(String coordinate) {
    return IntStream.range(0, headings.size())
        .filter(c -> isCoordinate(headings.get(c), coordinate))
        .findFirst()
        .orElse(-1);
  }
}
