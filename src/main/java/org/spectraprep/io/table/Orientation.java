package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions.Layout;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.spectra.DataException;

/** Decides which way round a wide table lies, and refuses where the evidence is even. */
final class Orientation {
  private static final String COLUMNS =
      "Each column was read as a spectrum, with the axis in the first; the option layout=rows reads it the other way round.";
  private static final String ROWS =
      "Each row was read as a spectrum, with the axis in the first; the option layout=columns reads it the other way round.";

  private static final int FEW_CHANNELS = 100;

  private final TextTable table;
  private final TopRow top;
  private final ReadRequest request;

  Orientation(TextTable table, TopRow top, ReadRequest request) {
    this.table = table;
    this.top = top;
    this.request = request;
  }

  Layout decide() {
    TableShape shape = table.shape();
    if (table.columns() == 1 && namesAxis(0) && AxisClues.isOrdered(table.column(0, 0))) {
      throw new DataException(
          "It holds only an axis, and no spectrum. Export the intensities too.");
    }
    if (table.columns() == 1 || (table.rows() == 1 && shape.headings().isEmpty())) {
      request.note("It has no axis, so channels count from 1.");
      return table.columns() == 1 ? Layout.BARE_COLUMNS : Layout.BARE_ROWS;
    }
    if (!shape.coordinateRows().isEmpty()) {
      return Layout.COLUMNS;
    }
    boolean hasCorner = !top.isFirstRow() || top.from() > 0;
    double[] side =
        Arrays.stream(table.column(0, hasCorner ? top.rowBelow() : 0))
            .filter(Double::isFinite)
            .toArray();
    boolean along =
        top.isOrdered()
            && table.rows() > top.rowBelow()
            && (!top.isFirstRow() || shape.headings().isEmpty() || shape.startsWithLabel());
    if (along
        && (top.from() == 0
            ? !top.isFirstRow() || (shape.startsWithLabel() && table.columns() > 2)
            : !top.unit().isEmpty()
                && !namesAxis(0)
                && (AxisClues.isCounting(side) || !AxisClues.isOrdered(side)))) {
      return Layout.ROWS;
    }
    if (namesAxisInFirstColumns(along)) {
      boolean numbered =
          along
              && !top.isNamed()
              && AxisClues.isCounting(side)
              && !AxisClues.isCounting(top.values())
              && top.values().length > Math.max(16, side.length)
              && !shape.heading(0).matches("Channel|Axis.*");
      return numbered ? noted(Layout.ROWS, ROWS) : Layout.COLUMNS;
    }
    if (shape.startsWithLabel() && table.columns() > 3 && !along) {
      return noted(
          Layout.BARE_ROWS,
          "Each row was read as a spectrum. It has no axis, so channels count from 1.");
    }
    double[] block = Arrays.copyOf(side, AxisClues.period(side));
    boolean down =
        table.columns() == 2
            ? AxisClues.orderedShare(side) >= 0.8
            : AxisClues.isOrdered(side)
                || (!along && AxisClues.isSmooth(block) && AxisClues.isOrdered(block));
    if (along && down) {
      return hasCorner ? betweenHeadings(side) : betweenNumbers(side);
    }
    if (down
        && !(AxisClues.isCounting(side)
            && !shape.headings().isEmpty()
            && table.columns() > table.rows())) {
      return Layout.COLUMNS;
    }
    if (along && (hasCorner || table.columns() > 3 || table.rows() <= table.columns())) {
      return Layout.ROWS;
    }
    throw ReadErrors.ambiguous(
        "Neither its first column nor its first row runs in order like an axis. Set the option layout=columns or layout=rows to say how the spectra lie, or bare-columns or bare-rows if it has no axis.");
  }

  private boolean namesAxis(int column) {
    return ColumnTable.rank(table.shape(), column) > 0;
  }

  /** Above ordered numbers, "x" and "index" may just as well head coordinates. */
  private boolean namesAxisInFirstColumns(boolean along) {
    if (!along) {
      return IntStream.range(0, table.firstColumns().length)
          .anyMatch(
              c ->
                  namesAxis(c)
                      && (c == 0
                          ? !table.shape().heading(0).equalsIgnoreCase("x")
                              || table.rows() == 1
                              || AxisClues.isOrdered(table.column(0, 0))
                          : ColumnTable.rank(table.shape(), c) > 2
                              && AxisClues.orderedShare(
                                      Arrays.stream(table.column(c, 0))
                                          .filter(Double::isFinite)
                                          .toArray())
                                  > 0.95));
    }
    return IntStream.range(0, Math.min(top.from(), table.firstColumns().length))
        .anyMatch(
            c -> {
              String heading = table.shape().heading(c);
              return heading.matches("Channel|Axis( \\(.*)?|Wave(number|length) \\(.*")
                  || (namesAxis(c)
                      && !heading.matches("(?i)(x|index|point)\\b(?!-).*")
                      && AxisClues.isOrdered(table.column(c, 0)));
            });
  }

  /**
   * Both the headings and the first column are ordered, so one of them only numbers or times the
   * spectra.
   */
  private Layout betweenHeadings(double[] side) {
    boolean topCounts = AxisClues.isCounting(top.values());
    boolean sideCounts = AxisClues.isCounting(side);
    if (topCounts && sideCounts) {
      throw either();
    }
    if (top.from() > 1 || sideCounts) {
      return top.isNamed() && side.length > top.values().length
          ? noted(Layout.COLUMNS, COLUMNS)
          : Layout.ROWS;
    }
    int length = top.values().length;
    // LabSpec says what it is, and always has the axis along the top.
    if (!table.shape().preamble().get("axistype1|spectro|hole").isEmpty()) {
      return Layout.ROWS;
    }
    if (topCounts
        || (side.length > length && (top.isNamed() || length < FEW_CHANNELS))
        || (!AxisClues.isSmooth(top.values()) && AxisClues.isSmooth(side))) {
      return noted(Layout.COLUMNS, COLUMNS);
    }
    return noted(Layout.ROWS, ROWS);
  }

  /** A short line of measurements is often in order by chance; a long and smooth one is not. */
  private Layout betweenNumbers(double[] side) {
    boolean smoothSide = AxisClues.isSmooth(side);
    boolean smoothTop = AxisClues.isSmooth(top.values());
    if (table.columns() == 2
        || (smoothSide && !smoothTop)
        || (table.columns() <= 4 && side.length >= 8)) {
      return Layout.COLUMNS;
    }
    if ((smoothTop && !smoothSide) || (side.length <= 4 && table.columns() >= 8)) {
      return Layout.ROWS;
    }
    throw either();
  }

  private Layout noted(Layout layout, String note) {
    request.note(note);
    return layout;
  }

  private static DataException either() {
    return ReadErrors.ambiguous(
        "Both its first column and its first row could be the axis. Set the option layout=columns if each column is a spectrum, or layout=rows.");
  }
}
