package org.spectraprep.io;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;

/** A table with one spectrum to a row, after any labels and coordinates. LabSpec exports these. */
final class RowTable {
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
      throw Refusals.ambiguous(
          "It has an axis, but no spectrum below it. Export it again, or set the option layout=bare-rows.");
    }
    int after = table.columns() - top.from() - top.values().length;
    if (after > 0 && top.isFirstRow()) {
      throw new DataException(
          "The axis in its first row has a gap after "
              + Numbers.text(top.values()[top.values().length - 1])
              + ". Give every channel a number.");
    }
    if (after > 0) {
      request.note("The " + after + " columns after the last channel were left out.");
    }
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
            IntStream.range(0, top.from()).mapToObj(shape::heading).toList(),
            IntStream.range(0, top.from()).mapToObj(c -> table.column(c, first)).toList(),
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
}
