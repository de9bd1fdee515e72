package org.spectraprep.io.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.BinaryFile;
import org.spectraprep.io.bytes.SampleType;
import org.spectraprep.io.bytes.Spool;
import org.spectraprep.io.spi.Limits;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Store;

/**
 * The numbers of a wide table as floats, row by row. The first row and the first columns, where an
 * axis or coordinates may lie, are also kept as doubles.
 *
 * @param labels the words of each row, if the table has any
 */
record TextTable(
    TableShape shape,
    BinaryFile values,
    double[] firstRow,
    double[][] firstColumns,
    List<String> labels) {
  private static final int EXACT_COLUMNS = 4;

  /** The first columns of each row stay in memory, twice over at the end. */
  private static final int MAX_ROWS = Limits.inMemory(20_000_000, 96);

  static TextTable read(ReadRequest request, TableShape shape) throws IOException {
    List<DoubleStream.Builder> columns =
        Stream.generate(DoubleStream::builder)
            .limit(Math.min(EXACT_COLUMNS, shape.columns()))
            .toList();
    List<String> labels = new ArrayList<>();
    double[] firstRow = new double[0];
    try (TableRows rows = new TableRows(request, shape);
        Spool spool = new Spool(request.scratch())) {
      for (int count = 0; rows.next(count == 0 ? shape.columns() : EXACT_COLUMNS); count++) {
        if (count == MAX_ROWS) {
          throw new DataException(
              "It has more than the limit of "
                  + MAX_ROWS
                  + " rows. If each holds one value of a map, set the option layout=long.");
        }
        double[] row = rows.values();
        firstRow = count == 0 ? row.clone() : firstRow;
        for (int c = 0; c < columns.size(); c++) {
          columns.get(c).add(row[c]);
        }
        for (double value : row) {
          spool.add((float) value);
        }
        if (shape.hasLabels()) {
          labels.add(rows.label());
        }
      }
      if (firstRow.length == 0) {
        throw new DataException("It holds no complete row of numbers. Export it again.");
      }
      return new TextTable(
          shape,
          spool.finish(),
          firstRow,
          columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new),
          labels);
    }
  }

  int rows() {
    return firstColumns[0].length;
  }

  int columns() {
    return firstRow.length;
  }

  /** The values of a column from a row on. */
  double[] column(int column, int fromRow) {
    return column < firstColumns.length
        ? Arrays.copyOfRange(firstColumns[column], fromRow, rows())
        : IntStream.range(fromRow, rows())
            .mapToDouble(row -> values.read(offset(row, column), Float.BYTES).getFloat())
            .toArray();
  }

  /** The values of a row that stand below the top row's. */
  double[] row(int row, TopRow top) {
    return values.numbers(offset(row, top.from()), top.values().length, SampleType.FLOAT32);
  }

  long offset(int row, int column) {
    return Float.BYTES * ((long) row * columns() + column);
  }

  /** Spectra that run down the columns; a pixel whose column is -1 was not measured. */
  Store byColumns(int[] rowOfChannel, int[] columnOfPixel) {
    return values.closedWith(
        (first, count, rows) -> {
          java.util.IntSummaryStatistics span =
              Arrays.stream(columnOfPixel, first, first + count)
                  .map(c -> Math.max(0, c))
                  .summaryStatistics();
          for (int c = 0; c < rows.length && count > 0; c++) {
            ByteBuffer cells =
                values.read(
                    offset(rowOfChannel[c], span.getMin()),
                    Float.BYTES * (span.getMax() - span.getMin() + 1L));
            for (int p = 0; p < count; p++) {
              int column = columnOfPixel[first + p];
              rows[c][p] =
                  column < 0 ? Float.NaN : cells.getFloat(Float.BYTES * (column - span.getMin()));
            }
          }
        });
  }
}
