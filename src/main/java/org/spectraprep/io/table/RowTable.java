package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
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
    int first = top.rowBelow();
    if (table.rows() <= first) {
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
    noteDoubts(table, top, others, request);
    String corner =
        top.isFirstRow() && shape.hasLabels()
            ? table.labels().get(0)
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
        new Positions(
            Arrays.stream(others)
                .limit(MAX_NAMED)
                .mapToObj(
                    c ->
                        shape.headings().isEmpty()
                            ? ""
                            : shape.headings().stream()
                                .map(row -> row.get(c))
                                .filter(name -> !name.isEmpty())
                                .findFirst()
                                .orElse(""))
                .toList(),
            Arrays.stream(others).limit(MAX_NAMED).mapToObj(c -> table.column(c, first)).toList(),
            shape.hasLabels() ? table.labels().subList(first, table.rows()) : List.of(),
            table.rows() - first);
    StageGrid grid = positions.grid(shape.preamble(), request);
    return new Cube(
        grid.geometry(),
        new Axis(top.values(), unit),
        shape.preamble().addTo(request.metadata()).withLabels(positions.labelsOn(grid)),
        new RecordStore(
            table.values(),
            table.offset(first, top.from()),
            table.offset(1, 0),
            SampleType.FLOAT32,
            grid.recordOfPixel()));
  }

  private static void noteDoubts(TextTable table, TopRow top, int[] others, ReadRequest request) {
    TableShape shape = table.shape();
    if (others.length > 0 && !shape.heading(others[others.length - 1]).isEmpty()) {
      request.note(
          "These columns are not channels: "
              + Arrays.stream(others)
                  .limit(MAX_NAMED)
                  .mapToObj(c -> ReadErrors.quoted(shape.heading(c)))
                  .collect(Collectors.joining(", "))
              + (others.length > MAX_NAMED ? " and more." : "."));
    }
    if (top.from() == 1
        && shape.heading(0).isEmpty()
        && !AxisClues.isOrdered(table.column(0, top.rowBelow()))) {
      request.note(
          "The first column has no position on the axis above it, so it is not a channel.");
    }
    String last = shape.hasLabels() ? table.labels().get(table.rows() - 1) : "";
    if (last.matches("(?i)total|sum|mean|average")) {
      request.note(
          "The last row, " + ReadErrors.quoted(last) + ", was read as a spectrum like the others.");
    }
  }
}
