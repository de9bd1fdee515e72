package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.io.text.AxisClues;

/**
 * The numbers along the top of a table, which may be its axis.
 *
 * @param from the column of the first number; those before it hold coordinates or ids
 * @param isFirstRow whether it is the table's first row, and not a heading above it
 * @param isNamed whether the numbers were taken out of names such as X1100
 */
record TopRow(double[] values, int from, boolean isFirstRow, boolean isNamed, String unit) {
  private static final int MAX_LEADING = 8;

  static TopRow of(TextTable table) {
    TableShape shape = table.shape();
    for (List<String> headings : shape.headings()) {
      TopRow numbers =
          longestRun(
              headings.stream().mapToDouble(shape.dialect().syntax()::parse).toArray(), false);
      if (numbers.values().length >= Math.max(2, headings.size() / 2)) {
        return numbers;
      }
    }
    for (List<String> headings : shape.headings()) {
      for (int from = 0; from <= MAX_LEADING && headings.size() - from > 2; from++) {
        double[] named = AxisClues.numbersIn(headings.subList(from, headings.size()));
        if (AxisClues.isOrdered(named) && !AxisClues.isCounting(named)) {
          return new TopRow(
              named,
              from,
              false,
              true,
              AxisClues.unit(
                  headings
                      .get(from)
                      .replaceFirst("-?\\d+([.,]\\d+)?", "")
                      .replaceAll("^[ _]+|[ _]+$", "")));
        }
      }
    }
    return longestRun(table.firstRow(), true).withoutZeroCorner();
  }

  boolean isOrdered() {
    return AxisClues.isOrdered(values);
  }

  /** The first row of the table that lies below it. */
  int rowBelow() {
    return isFirstRow ? 1 : 0;
  }

  private static TopRow longestRun(double[] cells, boolean isFirstRow) {
    int from = 0;
    int length = 0;
    int run = 0;
    for (int c = 0; c < cells.length; c++) {
      run = Double.isFinite(cells[c]) ? run + 1 : 0;
      if (run > length) {
        length = run;
        from = c + 1 - run;
      }
    }
    return new TopRow(Arrays.copyOfRange(cells, from, from + length), from, isFirstRow, false, "");
  }

  /** A numeric matrix has no empty cell to put in its corner, so it has zeros there. */
  private TopRow withoutZeroCorner() {
    int zeros = (int) Arrays.stream(values).takeWhile(value -> value == 0).count();
    double[] rest = Arrays.copyOfRange(values, zeros, values.length);
    return zeros > 0
            && zeros <= 3
            && AxisClues.isSmooth(rest)
            && AxisClues.isOrdered(rest)
            && !AxisClues.isLikeStep(rest[0], rest[1] - rest[0])
        ? new TopRow(rest, from + zeros, true, false, "")
        : this;
  }
}
