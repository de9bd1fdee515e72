package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Store;

/** A table with one spectrum to a column. */
final class ColumnTable {
  /** Of the columns that B&amp;W Tek and Wasatch export, these are the spectra. */
  private static final Pattern FINISHED =
      Pattern.compile("(?i)dark subtracted( #\\d+)?|processed(.data)?");

  private final TextTable table;
  private final TableShape shape;
  private final ReadRequest request;

  ColumnTable(TextTable table, ReadRequest request) {
    this.table = table;
    this.request = request;
    shape = table.shape();
  }

  /** How well the headings above a column name an axis. */
  static int rank(TableShape shape, int column) {
    return shape.headings().stream()
        .mapToInt(row -> AxisClues.rank(row.get(column)))
        .max()
        .orElse(0);
  }

  Cube withoutAxis() {
    noteText();
    return cube(
        Axis.channels(table.rows()),
        IntStream.range(0, table.rows()).toArray(),
        IntStream.range(0, table.columns()).toArray(),
        names(false));
  }

  Cube withAxis(TopRow top) {
    if (table.columns() < 2) {
      throw ReadErrors.ambiguous(
          "It has only one column, so it has no axis. Set the option layout=bare-columns.");
    }
    int axisColumn = axisColumn();
    double[] positions = table.column(axisColumn, 0);
    boolean headed =
        top.isFirstRow()
            && top.from() > 0
            && shape.headings().isEmpty()
            && top.values().length == table.columns() - 1
            && top.isOrdered();
    int[] rows =
        IntStream.range(headed ? 1 : 0, positions.length)
            .filter(row -> Double.isFinite(positions[row]))
            .toArray();
    if (rows.length < positions.length - (headed ? 1 : 0)) {
      request.note(
          positions.length - rows.length + " rows have no value on the axis and were left out.");
    }
    String stated =
        shape.headings().stream()
            .map(row -> AxisClues.unit(row.get(axisColumn)))
            .filter(unit -> !unit.isEmpty())
            .reduce((above, below) -> below)
            .orElseGet(shape.preamble()::axisUnit);
    Axis axis = new Axis(Arrays.stream(rows).mapToDouble(row -> positions[row]).toArray(), stated);
    List<String> names = names(headed);
    int[] columns =
        IntStream.range(0, table.columns())
            .filter(c -> c != axisColumn && !isAnotherAxis(c, axisColumn, positions))
            .toArray();
    if (columns.length == 0) {
      throw new DataException(
          "All its columns are headed as axes, so it holds no spectrum. Export the intensities too.");
    }
    noteText();
    if (columns.length < table.columns() - 1) {
      request.note(
          "Columns that count the channels or give the axis again were left out: "
              + (table.columns() - 1 - columns.length)
              + ".");
    }
    int period = AxisClues.period(axis.values());
    if (period < axis.size()) {
      return stacked(
          axis.select(IntStream.range(0, period).toArray()), rows, wanted(columns, names));
    }
    if (axis.size() > 1 && AxisClues.orderedShare(axis.values()) < 1) {
      request.note(
          "The axis repeats values or is out of order; the channels were kept as they stand.");
    }
    return cube(axis, rows, wanted(columns, names), names);
  }

  private void noteText() {
    if (shape.hasLabels()) {
      request.note("The columns of text were left out.");
    }
  }

  private int axisColumn() {
    int candidates =
        Math.min(table.firstColumns().length, table.columns() == 2 ? 2 : table.columns() - 1);
    int named =
        IntStream.range(0, candidates)
            .boxed()
            .filter(
                c ->
                    c == 0
                        || (rank(shape, c)
                                > (AxisClues.isCounting(table.column(0, 0)) ? AxisClues.COUNT : 2)
                            && AxisClues.orderedShare(finite(c)) >= 0.8))
            .max(Comparator.comparingInt(c -> rank(shape, c)))
            .orElse(0);
    if (shape.headings().isEmpty()
        && table.columns() > 2
        && AxisClues.isCounting(table.column(0, 0))
        && AxisClues.isSmooth(finite(1))
        && AxisClues.isOrdered(finite(1))) {
      request.note("The first column only counts the rows, so the second was taken as the axis.");
      return 1;
    }
    return named;
  }

  private double[] finite(int column) {
    return Arrays.stream(table.column(column, 0)).filter(Double::isFinite).toArray();
  }

  /** Pixel numbers, the axis in another unit, or the same axis again before each spectrum. */
  private boolean isAnotherAxis(int column, int axisColumn, double[] axis) {
    if (table.columns() == 2) {
      return false;
    }
    boolean repeated =
        column > axisColumn + 1
            && (column - axisColumn) % 2 == 0
            && table.columns() % 2 == axisColumn % 2;
    if (repeated
        && (rank(shape, column) > 0
            ? rank(shape, column) == rank(shape, axisColumn)
            : table.rows() >= 8
                && AxisClues.isSame(table.firstRow()[column], axis[0])
                && AxisClues.isOrdered(finite(column)))) {
      double[] other = table.column(column, 0);
      if (IntStream.range(0, axis.length)
          .anyMatch(
              row -> Double.isFinite(axis[row]) && !AxisClues.isSame(axis[row], other[row]))) {
        throw new DataException(
            "Column "
                + (column + 1)
                + " is a second axis that differs from the first. Save each spectrum as a file of its own, and open their folder with the option resample.");
      }
      return true;
    }
    if (column < axisColumn) {
      return rank(shape, column) > 0 || AxisClues.isCounting(finite(column));
    }
    return column < table.firstColumns().length
        && rank(shape, column) > 0
        && AxisClues.isOrdered(finite(column))
        && AxisClues.isSmooth(finite(column));
  }

  /**
   * Blocks below each other, each with the axis again: Andor's kinetic series, or pasted spectra.
   */
  private Cube stacked(Axis axis, int[] rows, int[] columns) {
    List<Store> blocks =
        IntStream.range(0, rows.length / axis.size())
            .mapToObj(
                b ->
                    table.byColumns(
                        Arrays.copyOfRange(rows, b * axis.size(), (b + 1) * axis.size()), columns))
            .toList();
    return new Cube(
        StageGrid.ofFrames(columns.length, blocks.size()).reportedTo(request).geometry(),
        axis,
        shape.preamble().addTo(request.metadata()),
        table
            .values()
            .closedWith(
                (first, count, out) -> {
                  float[][] spectrum = new float[out.length][columns.length];
                  for (int done = 0; done < count; ) {
                    int within = (first + done) % columns.length;
                    int length = Math.min(count - done, columns.length - within);
                    blocks.get((first + done) / columns.length).read(within, length, spectrum);
                    for (int c = 0; c < out.length; c++) {
                      System.arraycopy(spectrum[c], 0, out[c], done, length);
                    }
                    done += length;
                  }
                }));
  }

  /** The row of headings that tells the columns apart best. */
  private List<String> names(boolean inFirstRow) {
    if (inFirstRow) {
      return Arrays.stream(table.firstRow()).mapToObj(Numbers::text).toList();
    }
    return shape.headings().stream()
        .max(
            Comparator.comparingLong(
                row ->
                    IntStream.range(1, row.size())
                        .filter(c -> c >= table.firstColumns().length || rank(shape, c) == 0)
                        .mapToObj(row::get)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .count()))
        .orElse(Collections.nCopies(table.columns(), ""));
  }

  private int[] wanted(int[] columns, List<String> names) {
    int[] finished =
        Arrays.stream(columns)
            .filter(
                c ->
                    FINISHED
                        .matcher(
                            shape.headings().isEmpty()
                                ? ""
                                : shape.headings().get(shape.headings().size() - 1).get(c))
                        .matches())
            .toArray();
    boolean instrument =
        finished.length > 0 && rank(shape, 0) == AxisClues.COUNT && rank(shape, 1) > 0;
    if (!request.options().item().isEmpty() || (instrument && finished.length == 1)) {
      int usual = instrument ? Arrays.binarySearch(columns, finished[0]) : 0;
      return new int[] {
        columns[
            request.choose("column", Arrays.stream(columns).mapToObj(names::get).toList(), usual)]
      };
    }
    if (instrument && finished.length < columns.length) {
      request.note(
          "Only the columns headed "
              + ReadErrors.quoted(shape.heading(finished[0]))
              + " were read; the option item chooses another.");
    }
    return instrument ? finished : columns;
  }

  private Cube cube(Axis axis, int[] rows, int[] columns, List<String> names) {
    PlacedColumns placed =
        !shape.coordinateRows().isEmpty()
            ? byCoordinates(columns)
            : PlacedColumns.of(Arrays.stream(columns).mapToObj(names::get).toList());
    noteNumberRows(names);
    Metadata metadata = shape.preamble().addTo(request.metadata()).withLabels(placed.labels());
    if (metadata.valueUnit().isEmpty()) {
      metadata = metadata.withValueUnit(valueUnit(columns));
    }
    Geometry geometry =
        shape
            .preamble()
            .witecMap(columns.length)
            .filter(
                map -> placed.geometry().height() == 1 || placed.geometry().width() == map.width())
            .orElse(placed.geometry());
    return new Cube(
        geometry,
        axis,
        metadata,
        table.byColumns(
            rows, Arrays.stream(placed.order()).map(i -> i < 0 ? -1 : columns[i]).toArray()));
  }

  private PlacedColumns byCoordinates(int[] columns) {
    List<List<String>> rows = shape.coordinateRows();
    StageGrid grid =
        new Positions(
                rows.stream().map(row -> row.get(0)).toList(),
                rows.stream()
                    .map(
                        row ->
                            Arrays.stream(columns)
                                .mapToObj(row::get)
                                .mapToDouble(shape.dialect().syntax()::parse)
                                .toArray())
                    .toList(),
                List.of(),
                columns.length)
            .grid(shape.preamble(), request);
    return new PlacedColumns(
        grid.geometry(),
        IntStream.range(0, grid.geometry().pixels()).map(grid.recordOfPixel()).toArray(),
        List.of());
  }

  /** Rows such as times or temperatures, of which only one can name the spectra. */
  private void noteNumberRows(List<String> names) {
    List<List<String>> used =
        shape.coordinateRows().isEmpty() ? List.of(names) : shape.coordinateRows();
    for (List<String> row : shape.headings()) {
      if (!used.contains(row)
          && Double.isFinite(shape.dialect().syntax().parse(row.get(row.size() - 1)))) {
        request.note(
            "The row " + ReadErrors.quoted(row.get(0)) + " above the spectra was left out.");
      }
    }
  }

  /** From a row of units below the names, or from a heading such as "Intensity (counts)". */
  private String valueUnit(int[] columns) {
    if (shape.headings().isEmpty()) {
      return "";
    }
    List<String> last = shape.headings().get(shape.headings().size() - 1);
    String heading = last.get(columns[0]);
    Matcher bracketed = Pattern.compile("(?i)intensity ?[(\\[](.+)[)\\]]").matcher(heading);
    if (Arrays.stream(columns).anyMatch(c -> !last.get(c).equals(heading))) {
      return "";
    }
    return bracketed.matches()
        ? bracketed.group(1)
        : (shape.headings().size() > 1 || columns.length > 1)
                && last.get(0).matches("(?i)[(\\[]?((rel\\. )?1/cm|cm-1|nm|m?ev)[)\\]]?")
            ? heading.replaceAll("^[(\\[]|[)\\]]$", "")
            : "";
  }
}
