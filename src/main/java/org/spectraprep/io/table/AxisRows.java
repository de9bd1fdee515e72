package org.spectraprep.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.spectra.DataException;

/** The rows of a table of spectra in rows that are no spectra, but the axis again. */
final class AxisRows {
  /** X, Y and Z at most stand before the axis of a site. */
  private static final int MAX_COORDINATES = 3;

  private AxisRows() {}

  /** The axis, if each spectrum has its own above it, led by the same coordinates. */
  static Optional<TopRow> ofEachSite(TextTable table) {
    if (table.rows() < 2 || table.rows() % 2 != 0 || !table.shape().headings().isEmpty()) {
      return Optional.empty();
    }
    int coordinates =
        (int)
            IntStream.range(0, Math.min(MAX_COORDINATES, table.columns()))
                .takeWhile(
                    c ->
                        IntStream.range(0, table.rows() / 2)
                            .allMatch(
                                site ->
                                    table.firstColumns()[c][2 * site]
                                        == table.firstColumns()[c][2 * site + 1]))
                .count();
    double[] axis = Arrays.copyOfRange(table.firstRow(), coordinates, table.columns());
    if (coordinates == 0 || !AxisClues.isSmooth(axis) || !AxisClues.isOrdered(axis)) {
      return Optional.empty();
    }
    TopRow top = new TopRow(axis, coordinates, true, false, "");
    for (int row = 2; row < table.rows(); row += 2) {
      double[] other = table.row(row, top);
      if (!AxisClues.isOrdered(other)) {
        return Optional.empty();
      }
      if (!isSame(axis, other)) {
        throw new DataException(
            "Each spectrum has an axis above it, and that of spectrum "
                + (row / 2 + 1)
                + " differs from the first. Save each as a file of its own, and open their folder with the option resample.");
      }
    }
    return Optional.of(top);
  }

  /** Of the rows at the top that are labelled as axes, the one whose label ranks highest. */
  static int best(TextTable table, TopRow top) {
    return IntStream.range(0, table.rows())
        .takeWhile(row -> isLabelledAxis(table, top, row))
        .boxed()
        .max(Comparator.comparingInt(row -> AxisClues.rank(table.labels().get(row))))
        .orElse(0);
  }

  /** The rows below the axis that neither repeat it nor give it in another unit. */
  static int[] spectra(TextTable table, TopRow top) {
    double[] firstChannel = table.column(top.from(), 0);
    return IntStream.range(top.rowBelow(), table.rows())
        .filter(row -> !isLabelledAxis(table, top, row))
        .filter(
            row ->
                !(AxisClues.isSame(top.values()[0], firstChannel[row])
                    && AxisClues.isSmooth(top.values())
                    && isSame(top.values(), table.row(row, top))))
        .toArray();
  }

  private static boolean isLabelledAxis(TextTable table, TopRow top, int row) {
    String label = table.shape().hasLabels() ? table.labels().get(row) : "";
    // A sample may be called x, and a rising spectrum runs in order too.
    return !label.isEmpty()
        && !label.equalsIgnoreCase("x")
        && AxisClues.rank(label) > 0
        && AxisClues.isOrdered(table.row(row, top));
  }

  private static boolean isSame(double[] axis, double[] row) {
    return IntStream.range(0, axis.length).allMatch(c -> AxisClues.isSame(axis[c], row[c]));
  }
}
