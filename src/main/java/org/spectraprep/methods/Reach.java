package org.spectraprep.methods;

import java.util.ArrayList;
import java.util.List;
import org.spectraprep.spectra.Geometry;

/**
 * How many pixels a neighbourhood extends to each side.
 *
 * @param x the pixels to the left and to the right
 * @param y the pixels above and below
 */
public record Reach(int x, int y) {
  public static final Reach NONE = new Reach(0, 0);

  /**
   * A step from a pixel to one of its neighbours.
   *
   * @param dx pixels to the right
   * @param dy pixels down
   */
  public record Offset(int dx, int dy) {}

  /**
   * A square in a map; in a single row or column, a stretch with as many neighbours.
   *
   * @param radius the pixels from the middle of the square to its edge
   * @param geometry the shape of the map
   */
  public static Reach around(int radius, Geometry geometry) {
    int inLine = 2 * radius * (radius + 1);
    int x = geometry.height() == 1 ? inLine : radius;
    int y = geometry.width() == 1 ? inLine : radius;
    return new Reach(Math.min(x, geometry.width() - 1), Math.min(y, geometry.height() - 1));
  }

  /** Every offset within reach except the pixel itself, row by row. */
  public List<Offset> offsets() {
    List<Offset> offsets = new ArrayList<>();
    for (int dy = -y; dy <= y; dy++) {
      for (int dx = -x; dx <= x; dx++) {
        if (dx != 0 || dy != 0) {
          offsets.add(new Offset(dx, dy));
        }
      }
    }
    return offsets;
  }
}
