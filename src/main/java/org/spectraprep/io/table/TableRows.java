package org.spectraprep.io.table;

import java.io.IOException;
import java.util.Locale;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.Cells;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.TextLines;
import org.spectraprep.spectra.DataException;

/** Walks the rows of a table, past comments, and refuses whatever else stands among them. */
public final class TableRows implements AutoCloseable {
  private final ReadRequest request;
  private final TableShape shape;
  private final TextLines lines;
  private final Cells cells;
  private final double[] values;
  private int rows;

  public TableRows(ReadRequest request, TableShape shape) throws IOException {
    this.request = request;
    this.shape = shape;
    cells = shape.dialect().cells();
    values = new double[shape.columns()];
    lines = new TextLines(request);
  }

  /** Moves to the next row. Its first {@code exact} values keep full double precision. */
  public boolean next(int exact) throws IOException {
    int first = shape.firstRows().get(0).number();
    while (lines.next()) {
      if (lines.number() < first) {
        continue;
      }
      cells.split(lines.line());
      if (cells.used() == 0) {
        continue;
      }
      if (parse(exact)) {
        rows++;
        return true;
      }
      if (cells.isComment()) {
        continue;
      }
      // Some programs put rows of types or units between the axis and the spectra.
      if (rows == 1 && cells.numbers() == 0 && shape.columns() > 2) {
        request.note("Line " + lines.number() + " has no numbers, and was left out.");
      } else {
        skipFooter();
      }
    }
    return false;
  }

  /** The row's numbers, with NaN for missing ones. The array is reused. */
  public double[] values() {
    return values;
  }

  String label() {
    return shape.label(cells);
  }

  int lineNumber() {
    return lines.number();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  static DataException badRow(TableShape shape, Cells row) {
    String line = "Line " + row.lineNumber();
    for (int c = 0; c < shape.columns(); c++) {
      if (row.isWord(shape.cellOf(c))) {
        String text = row.text(shape.cellOf(c));
        return Double.isNaN(NumberSyntax.ANY.parse(text))
            ? new DataException(
                line
                    + " has "
                    + ReadErrors.quoted(text)
                    + " where a number belongs. Correct it, write NaN, or start the line with #.")
            : ReadErrors.ambiguous(
                line
                    + " has "
                    + ReadErrors.quoted(text)
                    + ", which does not fit the decimal mark of the other numbers. Correct it, or set the option decimal=point or decimal=comma.");
      }
    }
    return new DataException(
        line
            + " has "
            + row.used()
            + " cells where the table has "
            + shape.width()
            + ". If the file is cut short, copy it again; else correct that line.");
  }

  private boolean parse(int exact) {
    if (cells.count() < shape.width() || cells.used() > shape.width()) {
      return false;
    }
    boolean any = false;
    for (int c = 0; c < values.length; c++) {
      int cell = shape.cellOf(c);
      values[c] = cells.number(cell, c < exact);
      if (Double.isNaN(values[c]) && cells.isWord(cell)) {
        return false;
      }
      any |= !cells.isEmpty(cell);
    }
    return any;
  }

  /** Text may follow the table, but no further row. */
  private void skipFooter() throws IOException {
    DataException refusal = badRow(shape, cells);
    int start = lines.number();
    String text = lines.text();
    Cells lenient = new Cells(shape.dialect().separator(), NumberSyntax.ANY);
    lenient.split(lines.line());
    if (shape.startsWithLabel()
        ? lenient.numbers() > 1
        : !lenient.isWord(shape.cellOf(0)) || text.matches("\\s*[+-]?\\d[\\d\\s.,;eE+-]*")) {
      throw refusal;
    }
    while (lines.next()) {
      if (shape.isRow(lenient, lines.line())) {
        throw refusal;
      }
    }
    if (!text.toLowerCase(Locale.ROOT).matches(">>>.*|\\W*end\\b.*")) {
      request.note(
          "The text from line " + start + " on, " + ReadErrors.quoted(text) + ", was left out.");
    }
  }
}
