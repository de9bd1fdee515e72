package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.Preamble;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Scale;

/**
 * The numbers and words that stand before each spectrum in a table: coordinates, times or names.
 */
record Positions(List<String> headings, List<double[]> columns, List<String> labels, int count) {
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
      return isLine
          ? StageGrid.of(columns.get(0), new double[count], preamble.lengthUnit())
          : StageGrid.inFileOrder(count);
    }
    Matcher bracketed = Pattern.compile("[(\\[](.+)[)\\]]").matcher(headings.get(x));
    String stated =
        bracketed.find() ? UnitNames.ofLength(bracketed.group(1)) : preamble.lengthUnit();
    String unit = stated.isEmpty() ? Scale.MICROMETER : stated;
    StageGrid grid =
        z < 0
            ? StageGrid.of(columns.get(x), columns.get(y), unit)
            : StageGrid.of(columns.get(x), columns.get(y), columns.get(z), unit);
    grid.describe(count, request);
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
        !labels.isEmpty() || columns.size() != 1 || headings.get(0).isEmpty()
            ? labels
            : Arrays.stream(columns.get(0)).mapToObj(Numbers::text).toList();
    return names.isEmpty()
        ? names
        : IntStream.range(0, grid.geometry().pixels())
            .map(grid.recordOfPixel())
            .mapToObj(i -> i < 0 ? "" : names.get(i))
            .toList();
  }

  private int named(String coordinate) {
    return IntStream.range(0, headings.size())
        .filter(
            c ->
                headings
                    .get(c)
                    .matches(
                        "(?i)((map|stage|pos)[ _]?)?"
                            + coordinate
                            + "([ _]?(pos\\w*|coord\\w*))?( ?[(\\[].*|[ _][u\u00B5]m)?"))
        .findFirst()
        .orElse(-1);
  }
}
