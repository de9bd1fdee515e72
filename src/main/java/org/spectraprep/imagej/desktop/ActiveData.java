package org.spectraprep.imagej.desktop;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.DataException;

/**
 * The window that a command works on: a table if one is in front or nothing else is open.
 *
 * @param picture the band map or the like that is in front, and stands for the image
 */
public record ActiveData(
    @Nullable ImagePlus image, @Nullable ResultsTable table, @Nullable ImagePlus picture) {
  public static final ActiveData NONE = new ActiveData(null, null, null);

  /** Headless ImageJ shows no tables, and so could not find one by its title. */
  private static final Map<String, ResultsTable> UNSHOWN = new ConcurrentHashMap<>();

  public static ActiveData find() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (WindowManager.getActiveWindow() instanceof TextWindow front
        && holdsNumbers(front.getResultsTable())
        && !IJ.isMacro()) {
      return new ActiveData(null, front.getResultsTable(), null);
    }
    return image != null ? behind(image) : new ActiveData(null, anyTable(), null);
  }

  /** The spectra that a picture was made from, or else the image itself. */
  public static ActiveData behind(ImagePlus image) {
    Origin origin =
        Origin.of(image).filter(found -> found.kind() == Origin.Kind.PICTURE).orElse(null);
    if (origin == null) {
      return new ActiveData(image, null, null);
    }
    ImagePlus map = origin.image().orElse(null);
    if (map == null) {
      return new ActiveData(null, origin.table(), image);
    }
    // Once flipped or cropped, a picture no longer says where a pixel of the map is.
    boolean aligned =
        !image.changes
            && (SeriesLayout.of(image).isPresent()
                || (image.getWidth() == map.getWidth() && image.getHeight() == map.getHeight()));
    return new ActiveData(map, null, aligned ? image : null);
  }

  /** The table with this title. */
  static ActiveData table(String title) {
    ResultsTable table =
        title.equals("Results")
            ? ResultsTable.getResultsTable()
            : ResultsTable.getResultsTable(title);
    if (table == null && !UNSHOWN.containsKey(title)) {
      throw new DataException("There is no table called '" + title + "'. Check the title.");
    }
    return new ActiveData(null, table != null ? table : UNSHOWN.get(title), null);
  }

  static void show(ResultsTable table, String title) {
    table.show(title);
    if (GraphicsEnvironment.isHeadless()) {
      UNSHOWN.put(title, table);
    }
  }

  /** A selection drawn on the picture in front counts before one on the map. */
  public @Nullable Roi selection() {
    if (picture != null && picture.getRoi() != null) {
      Roi drawn = picture.getRoi();
      return SeriesLayout.of(picture).map(layout -> layout.onMap(drawn)).orElse(drawn);
    }
    return image == null ? null : image.getRoi();
  }

  private static @Nullable ResultsTable anyTable() {
    ResultsTable table =
        Objects.requireNonNullElse(ResultsTable.getActiveTable(), ResultsTable.getResultsTable());
    return holdsNumbers(table) ? table : null;
  }

  /** A table that starts with text, such as a batch's summary, holds no spectra. */
  private static boolean holdsNumbers(@Nullable ResultsTable table) {
    return table != null
        && table.size() > 0
        && table.columnExists(0)
        && !Double.isNaN(table.getValueAsDouble(0, 0));
  }
}
