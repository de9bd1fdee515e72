package org.spectraprep.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.DataException;

/** The window that a command works on: a table if one is in front or nothing else is open. */
record ActiveData(@Nullable ImagePlus image, @Nullable ResultsTable table) {
  static ActiveData find() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (WindowManager.getActiveWindow() instanceof TextWindow front
        && front.getResultsTable() != null
        && !IJ.isMacro()) {
      return new ActiveData(null, front.getResultsTable());
    }
    return image != null ? new ActiveData(image, null) : new ActiveData(null, anyTable());
  }

  /** The table with this title. */
  static ActiveData table(String title) {
    ResultsTable table =
        title.equals("Results")
            ? ResultsTable.getResultsTable()
            : ResultsTable.getResultsTable(title);
    if (table == null) {
      throw new DataException("There is no table called '" + title + "'. Check the title.");
    }
    return new ActiveData(null, table);
  }

  private static @Nullable ResultsTable anyTable() {
    ResultsTable table =
        Objects.requireNonNullElse(ResultsTable.getActiveTable(), ResultsTable.getResultsTable());
    return table.size() > 0 ? table : null;
  }
}
