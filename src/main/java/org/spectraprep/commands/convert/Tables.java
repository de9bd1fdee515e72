package org.spectraprep.commands.convert;

import ij.measure.ResultsTable;
import ij.util.Tools;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.io.table.ColumnNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/** Spectra as ImageJ results tables, and back: the axis first, then one column to a spectrum. */
public final class Tables {
  private Tables() {}

  public static ResultsTable of(Cube cube) {
    ResultsTable table = startingWith(cube.axis());
    for (int p = 0; p < cube.pixels(); p++) {
      add(
          table,
          cube.pixels() == 1 ? cube.metadata().valueTitle() : ColumnNames.of(cube, p),
          cube.spectrum(p));
    }
    return table;
  }

  /** Traces on one axis; each is followed by its standard deviation or its uncertainty, if any. */
  public static ResultsTable of(List<Trace> traces) {
    ResultsTable table = startingWith(traces.get(0).axis());
    for (Trace trace : traces) {
      add(table, trace.label(), trace.values());
      double[] spread = trace.spread();
      if (spread != null) {
        add(table, trace.label() + (trace.uncertain() ? " uncertainty" : " sd"), spread);
      }
    }
    return table;
  }

  /** One row to a spectrum, and one column to each number measured on it. */
  public static ResultsTable ofMeasures(Cube cube, Map<String, float[]> measures) {
    ResultsTable table = blank(cube.pixels());
    for (int p = 0; p < cube.pixels(); p++) {
      table.setLabel(cube.pixels() == 1 ? cube.metadata().name() : ColumnNames.of(cube, p), p);
    }
    measures.forEach((name, values) -> add(table, name, Tools.toDouble(values)));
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

  private static ResultsTable startingWith(Axis axis) {
    ResultsTable table = blank(axis.size());
    table.setValues(axis.title(), axis.values());
    return table;
  }

  private static ResultsTable blank(int rows) {
    ResultsTable table = new ResultsTable(rows);
    // Negative digits are scientific notation; by default a saved table keeps three decimals.
    table.setPrecision(-9);
    table.showRowNumbers(false);
    return table;
  }

  private static void add(ResultsTable table, String name, double[] values) {
    table.setValues(
        table.columnExists(name) ? name + " (" + (table.getLastColumn() + 1) + ")" : name, values);
  }
}
