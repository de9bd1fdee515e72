package org.spectraprep.imagej.desktop;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Which spectrum of a line scan or series stands where in a picture of it.
 *
 * @param vertical whether the map is one column, not one row
 * @param spectrumAt the index of the spectrum nearest a point of the picture
 */
public record SeriesLayout(boolean vertical, ToIntFunction<Point> spectrumAt) {
  private static final String PROPERTY = "spectraprep.series";

  public static Optional<SeriesLayout> of(ImagePlus picture) {
    return picture.getProperty(PROPERTY) instanceof SeriesLayout layout
        ? Optional.of(layout)
        : Optional.empty();
  }

  public void attachTo(ImagePlus picture) {
    picture.setProperty(PROPERTY, this);
  }

  Point pixelAt(Point inPicture) {
    int index = spectrumAt.applyAsInt(inPicture);
    return vertical ? new Point(0, index) : new Point(index, 0);
  }

  /** The spectra between the top and the bottom of a selection. */
  Roi onMap(Roi inPicture) {
    Rectangle box = inPicture.getBounds();
    Rectangle pixels = new Rectangle(pixelAt(new Point(box.x, box.y)));
    pixels.add(pixelAt(new Point(box.x, box.y + Math.max(0, box.height - 1))));
    return new Roi(pixels.x, pixels.y, pixels.width + 1, pixels.height + 1);
  }
}
