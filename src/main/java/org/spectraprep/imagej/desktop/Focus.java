package org.spectraprep.imagej.desktop;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.BitSet;
import java.util.List;
import org.spectraprep.commands.convert.Average;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Scale;

/**
 * The pixels whose spectrum is on show.
 *
 * @param caption says which they are; empty for a lone spectrum
 */
public record Focus(BitSet pixels, String caption) {
  /** The selection, else the pixel last clicked, else the one in the middle. */
  public static Focus of(Source source) {
    BitSet selected = source.shownSelection();
    Geometry geometry = source.cube().geometry();
    if (selected.cardinality() > 1) {
      return new Focus(selected, "mean of " + selected.cardinality() + " pixels");
    }
    int only = selected.nextSetBit(0);
    return at(
        source,
        only >= 0
            ? new Point(geometry.x(only), geometry.y(only))
            : PointerTracker.lastClick(source.image())
                .orElse(new Point(geometry.width() / 2, geometry.height() / 2)));
  }

  /** One pixel of the layer that is shown. */
  public static Focus at(Source source, Point pixel) {
    Geometry geometry = source.cube().geometry();
    if (!new Rectangle(geometry.width(), geometry.height()).contains(pixel)) {
      throw new DataException(
          "There is no pixel at x="
              + pixel.x
              + " y="
              + pixel.y
              + ". The map is "
              + geometry.width()
              + " x "
              + geometry.height()
              + ", counted from 0.");
    }
    BitSet one = new BitSet();
    int index = source.shownLayer() * geometry.planeSize() + pixel.y * geometry.width() + pixel.x;
    one.set(index);
    List<String> names = source.cube().metadata().labels();
    String place =
        geometry.height() == 1
            ? nameInSeries(source.cube(), index)
            : "x=" + pixel.x + " y=" + pixel.y + (names.isEmpty() ? "" : " " + names.get(index));
    return new Focus(
        one,
        geometry.pixels() == 1
            ? ""
            : place + (geometry.layers() > 1 ? " layer " + (source.shownLayer() + 1) : ""));
  }

  /** A spectrum's own name, else its place along the line, else its number. */
  public static String nameInSeries(Cube cube, int pixel) {
    Geometry geometry = cube.geometry();
    Scale scale = geometry.scale();
    int index = pixel % geometry.planeSize();
    if (!cube.metadata().labels().isEmpty()) {
      return cube.metadata().labels().get(pixel);
    }
    double position =
        geometry.height() == 1
            ? scale.originX() + index * scale.pixelWidth()
            : scale.originY() + index * scale.pixelHeight();
    return scale.isCalibrated()
        ? Numbers.rounded(position, 5) + " " + scale.unit()
        : "spectrum " + (index + 1);
  }

  /** The spectrum as it is. */
  public Trace raw(Source source, Progress progress) {
    return Average.of(caption.isEmpty() ? "raw" : caption, source.cube(), pixels, progress);
  }
}
