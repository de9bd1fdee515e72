package org.spectraprep.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.RecordStore;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.io.text.Cells;
import org.spectraprep.io.text.TextLine;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;

/**
 * A table with one value to a row: coordinates, a time or a name, then the axis, then the
 * intensity. WiRE exports these.
 */
final class LongTable {
  private static final int MAX_COLUMNS = 6;

  private final TableShape shape;
  private final ReadRequest request;
  private final int axisColumn;
  private final List<DoubleStream.Builder> keys;
  private final List<String> labels = new ArrayList<>();
  private double[] axis = new double[1024];
  private int channels;
  private int spectra;

  /**
   * The latest line with an empty key or position, which explains a spectrum that is cut in two.
   */
  private int lineWithGap;

  LongTable(TableShape shape, ReadRequest request) {
    if (shape.columns() < 2) {
      throw ReadErrors.ambiguous(
          "A long table needs a column for the axis and one for the intensity. Set another layout.");
    }
    this.shape = shape;
    this.request = request;
    axisColumn = shape.columns() - 2;
    keys = Stream.generate(DoubleStream::builder).limit(axisColumn).toList();
  }

  /** Whether the first rows agree in everything before the axis. */
  static boolean fits(TableShape shape) {
    int axisColumn = shape.columns() - 2;
    if (axisColumn < (shape.hasLabels() ? 0 : 1)
        || shape.columns() > MAX_COLUMNS
        || shape.firstRows().size() < 3) {
      return false;
    }
    Cells cells = shape.dialect().cells();
    Set<String> keys = new HashSet<>();
    double[] axis = new double[3];
    List<TextLine> complete =
        shape.firstRows().stream()
            .filter(
                line -> {
                  cells.split(line);
                  return IntStream.rangeClosed(0, axisColumn)
                      .allMatch(c -> cells.isNumber(shape.cellOf(c)));
                })
            .toList();
    List<TextLine> judged = complete.size() < axis.length ? shape.firstRows() : complete;
    for (int row = 0; row < axis.length; row++) {
      cells.split(judged.get(row));
      keys.add(
          shape.label(cells)
              + IntStream.range(0, axisColumn)
                  .mapToObj(c -> cells.number(shape.cellOf(c)))
                  .toList());
      axis[row] = cells.number(shape.cellOf(axisColumn));
    }
    if (keys.size() > 1 || !AxisClues.isOrdered(axis)) {
      return false;
    }
    if (IntStream.range(0, axisColumn).anyMatch(c -> ColumnTable.rank(shape, c) > 2)
        && ColumnTable.rank(shape, axisColumn) == 0) {
      throw new DataException(
          "Its rows are sorted by the axis, not by spectrum. Sort them by spectrum, with the axis and the intensity in the last two columns.");
    }
    return true;
  }

  Cube read() throws IOException {
    try (TableRows rows = new TableRows(request, shape);
        Spool spool = new Spool(request.scratch())) {
      double[] key = new double[0];
      String label = "";
      int channel = 0;
      while (rows.next(axisColumn + 1)) {
        double[] row = rows.values();
        String rowLabel = rows.label();
        for (int c = 0; c <= axisColumn; c++) {
          lineWithGap = Double.isNaN(row[c]) ? rows.lineNumber() : lineWithGap;
        }
        // Repeated measurements at one place differ only in that their axis starts again.
        if (spectra == 0
            || !Arrays.equals(key, 0, axisColumn, row, 0, axisColumn)
            || !label.equals(rowLabel)
            || (channel == channels && row[axisColumn] == axis[0])) {
          requireComplete(channel);
          key = row.clone();
          label = rowLabel;
          channel = 0;
          begin(key, label);
        }
        place(row[axisColumn], channel++, rows.lineNumber());
        spool.add((float) row[axisColumn + 1]);
      }
      requireComplete(channel);
      return spool.finish().toCube(this::cube);
    }
  }

  private void begin(double[] key, String label) {
    spectra++;
    for (int c = 0; c < axisColumn; c++) {
      keys.get(c).add(key[c]);
    }
    if (shape.hasLabels()) {
      labels.add(label);
    }
  }

  private void place(double position, int channel, int line) {
    if (spectra == 1 && !Double.isNaN(position)) {
      axis = channels < axis.length ? axis : Arrays.copyOf(axis, 2 * channels);
      axis[channels++] = position;
    } else if (channel >= channels || !AxisClues.isSame(axis[channel], position)) {
      refuseGap();
      throw new DataException(
          "At line "
              + line
              + " the axis of spectrum "
              + spectra
              + " differs from that of the first. Export spectra that share one axis.");
    }
  }

  private void requireComplete(int length) {
    if (length != channels) {
      refuseGap();
      throw ReadErrors.damaged(
          "spectrum " + spectra + " has " + length + " of " + channels + " channels");
    }
  }

  private void refuseGap() {
    if (lineWithGap > 0) {
      throw new DataException(
          "Line "
              + lineWithGap
              + " has no number for a coordinate or for the axis. Fill in that cell.");
    }
  }

  private Cube cube(BinaryFile values) {
    String stated = AxisClues.unit(shape.heading(axisColumn));
    Axis shared =
        new Axis(
            Arrays.copyOf(axis, channels), stated.isEmpty() ? shape.preamble().axisUnit() : stated);
    Positions positions =
        new Positions(
            IntStream.range(0, axisColumn).mapToObj(shape::heading).toList(),
            keys.stream().map(key -> key.build().toArray()).toList(),
            labels,
            spectra);
    StageGrid grid = positions.grid(shape.preamble(), request);
    return new Cube(
        grid.geometry(),
        shared,
        shape.preamble().addTo(request.metadata()).withLabels(positions.labelsOn(grid)),
        new RecordStore(values, 0, SampleType.FLOAT32, grid.recordOfPixel()));
  }
}
