package org.spectraprep.io.table;

import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;

/** The names of spectra in tables. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The spectrum's label if it has one, else its place in the map or set. */
  public static String of(Cube cube, int pixel) {
    Geometry geometry = cube.geometry();
    if (!cube.metadata().labels().isEmpty()) {
      return cube.metadata().labels().get(pixel);
    }
    return geometry.pixels() == geometry.width()
        ? "s" + (pixel + 1)
        : "x" + geometry.x(pixel) + "_y" + pixel / geometry.width();
  }
}
