package org.spectraprep.commands;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.spectraprep.io.ColumnNames;
import org.spectraprep.io.FileNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/** Spectra as ImageJ results tables, and back: the axis first, then one column to a spectrum. */
public final class Tables {
  private Tables() {}

  public static ResultsTable of(Cube cube) {
    ResultsTable table = new ResultsTable(cube.channels());
    // Negative digits are scientific notation; by default a saved table keeps three decimals.
    table.setPrecision(-9);
    table.showRowNumbers(false);
    table.setValues(cube.axis().title(), cube.axis().values());
    for (int p = 0; p < cube.pixels(); p++) {
      String name = cube.pixels() == 1 ? cube.metadata().valueTitle() : ColumnNames.of(cube, p);
      table.setValues(
          table.columnExists(name) ? name + " (" + (p + 1) + ")" : name, cube.spectrum(p));
    }
    return table;
  }

  /** A table of one column is a spectrum without an axis. */
  public static Cube spectraOf(ResultsTable table) {
    List<String> headings =
        Arrays.stream(table.getHeadings()).filter(heading -> !heading.equals("Label")).toList();
    if (headings.isEmpty() || table.size() == 0) {
      throw new DataException(
          "The table is empty. Put the axis in its first column and a spectrum in each further one.");
    }
    boolean hasAxis = headings.size() > 1;
    Axis axis =
        hasAxis
            ? new Axis(table.getColumn(headings.get(0)), Axis.unitOfTitle(headings.get(0)))
            : Axis.channels(table.size());
    List<String> names = headings.subList(hasAxis ? 1 : 0, headings.size());
    Metadata metadata =
        Metadata.named(FileNames.stem(Objects.requireNonNullElse(table.getTitle(), "Table")))
            .withLabels(names.size() > 1 ? names : List.of());
    return Cube.of(
        Geometry.of(names.size(), 1), axis, metadata, p -> table.getColumn(names.get(p)));
  }
}
