package org.spectraprep.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;

/** Delimited text: two columns, or a wide table with the axis down its side or along its top. */
final class TableReader implements SpectraReader {
  @Override
  public boolean recognizes(Path file, byte[] head) {
    return IntStream.range(0, head.length).noneMatch(i -> head[i] == 0);
  }

  @Override
  public Cube read(ReadRequest request) throws IOException {
    String text =
        new String(Files.readAllBytes(request.file()), StandardCharsets.UTF_8)
            .replace("\uFEFF", "");
    List<double[]> rows = new ArrayList<>();
    String title = "";
    for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
      request.progress().stopIfCancelled();
      String[] cells = cells(line);
      if (Numbers.isNumber(cells[0])) {
        rows.add(Arrays.stream(cells).mapToDouble(TableReader::number).toArray());
      } else if (rows.isEmpty()) {
        title = cells[0];
      } else if (!line.startsWith("#")) {
        throw new DataException("The line '" + cells[0] + "' stands among the numbers. Remove it.");
      }
    }
    if (rows.size() < 2
        || rows.stream().anyMatch(row -> row.length < 2 || row.length != rows.get(0).length)) {
      throw new DataException(
          "It is not a table of numbers with rows of one length. Export it with the axis in the first column.");
    }
    double[][] columns =
        IntStream.range(0, rows.get(0).length)
            .mapToObj(c -> rows.stream().mapToDouble(row -> row[c]).toArray())
            .toArray(double[][]::new);
    boolean axisDown = columns.length == 2 || isMonotonic(columns[0]);
    boolean axisAlong = columns.length > 2 && title.isEmpty() && isMonotonic(rows.get(0));
    if (axisDown == axisAlong) {
      throw new DataException(
          "Cannot tell whether the axis is the first column or the first row. Put it in the first column, under a heading.");
    }
    double[][] lines = axisDown ? columns : rows.toArray(double[][]::new);
    return Cube.of(
        Geometry.of(lines.length - 1, 1),
        new Axis(lines[0], Axis.unitOfTitle(title)),
        request.metadata(),
        p -> lines[p + 1]);
  }

  private static String[] cells(String line) {
    boolean decimalCommas = line.contains("\t") || line.contains(";");
    String[] cells =
        line.strip()
            .split(
                decimalCommas ? "\\s*[\\t;]\\s*" : line.contains(",") ? "\\s*,\\s*" : "\\s+", -1);
    return Arrays.stream(cells).map(cell -> cell.replace(',', '.')).toArray(String[]::new);
  }

  private static double number(String cell) {
    if (Numbers.isNumber(cell)) {
      return Double.parseDouble(cell);
    }
    if (cell.matches("(?i)|NaN?")) {
      return Double.NaN;
    }
    throw new DataException("'" + cell + "' is not a number. Correct it, or write NaN.");
  }

  private static boolean isMonotonic(double[] values) {
    return IntStream.range(1, values.length)
        .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0);
  }
}
