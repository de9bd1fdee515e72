package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;

/** A table with one spectrum to a row, after any labels and coordinates. LabSpec exports these. */
final class RowTable {
  private static final int MAX_NAMED = 8;

  private RowTable() {}

  static Cube withoutAxis(TextTable table, ReadRequest request) {
    return new Cube(
        Geometry.of(table.rows(), 1),
        Axis.channels(table.columns()),
        table.shape().preamble().addTo(request.metadata()).withLabels(table.labels()),
        new RecordStore(table.values(), 0, SampleType.FLOAT32, p -> p));
  }

  static Cube withAxis(TextTable table, TopRow top, ReadRequest request) {
    TableShape shape = table.shape();
    int[] spectra = AxisRows.spectra(table, top);
    if (spectra.length == 0) {
      throw ReadErrors.ambiguous(
          "It has an axis, but no spectrum below it. Export it again, or set the option layout=bare-rows.");
    }
    int after = table.columns() - top.from() - top.values().length;
    if (after > 0 && top.isFirstRow()) {
      throw new DataException(
          "The axis in its first row has a gap after "
              + Numbers.text(top.values()[top.values().length - 1])
              + ". Give every channel a number.");
    }
    int[] others =
        IntStream.range(0, table.columns())
            .filter(c -> c < top.from() || c >= table.columns() - after)
            .toArray();
    noteDoubts(table, table.rows() - top.rowBelow() - spectra.length, others.length, request);
    int axisRow = top.isFirstRow() ? AxisRows.best(table, top) : 0;
    String corner =
        top.isFirstRow() && shape.hasLabels()
            ? table.labels().get(axisRow)
            : shape.heading(Math.max(0, top.from() - 1));
    String unit =
        Stream.of(
                top.unit(),
                shape.preamble().axisUnit(),
                AxisClues.rank(corner) > 2 ? AxisClues.unit(corner) : "")
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Positions positions =
        positions(table, Arrays.stream(others).limit(MAX_NAMED).toArray(), spectra);
    StageGrid grid = positions.grid(shape.preamble(), request);
    return new Cube(
        grid.geometry(),
        new Axis(axisRow == 0 ? top.values() : table.row(axisRow, top), unit),
        shape.preamble().addTo(request.metadata()).withLabels(positions.labelsOn(grid)),
        new RecordStore(
            table.values(),
            table.offset(0, top.from()),
            table.offset(1, 0),
            SampleType.FLOAT32,
            grid.recordOfPixel().andThen(i -> i < 0 ? -1 : spectra[i])));
  }

  private static Positions positions(TextTable table, int[] columns, int[] spectra) {
    TableShape shape = table.shape();
    return new Positions(
        shape.headings().isEmpty()
            ? shape.leadingNames(columns.length)
            : Arrays.stream(columns)
                .mapToObj(
                    c ->
                        shape.headings().stream()
                            .map(row -> row.get(c))
                            .filter(name -> !name.isEmpty())
                            .findFirst()
                            .orElse(""))
                .toList(),
        Arrays.stream(columns)
            .mapToObj(c -> table.column(c, 0))
            .map(column -> Arrays.stream(spectra).mapToDouble(row -> column[row]).toArray())
            .toList(),
        shape.hasLabels()
            ? Arrays.stream(spectra).mapToObj(table.labels()::get).toList()
            : List.of(),
        spectra.length);
  }

  private static void noteDoubts(
      TextTable table, int axisRows, int otherColumns, ReadRequest request) {
    TableShape shape = table.shape();
    if (axisRows > 0) {
      request.note(
          "Rows that repeat the axis, or give it in another unit, were left out: "
              + axisRows
              + ".");
    }
    if (otherColumns > MAX_NAMED) {
      request.note(
          otherColumns - MAX_NAMED + " further columns are not channels, and were left out.");
    }
    String last = shape.hasLabels() ? table.labels().get(table.rows() - 1) : "";
    if (last.matches("(?i)total|sum|mean|average")) {
      request.note(
          "The last row, " + ReadErrors.quoted(last) + ", was read as a spectrum like the others.");
    }
  }
}
