package org.spectraprep.imagej.desktop;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.BitSet;
import org.spectraprep.commands.convert.Average;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.commands.job.Source;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Progress;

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
    one.set(source.shownLayer() * geometry.planeSize() + pixel.y * geometry.width() + pixel.x);
    String place =
        source.image() == null && geometry.height() == 1
            ? "spectrum " + (pixel.x + 1)
            : "x=" + pixel.x + " y=" + pixel.y;
    return new Focus(
        one,
        geometry.pixels() == 1
            ? ""
            : place + (geometry.layers() > 1 ? " layer " + (source.shownLayer() + 1) : ""));
  }

  /** The spectrum as it is. */
  public Trace raw(Source source, Progress progress) {
    return Average.of(caption.isEmpty() ? "raw" : caption, source.cube(), pixels, progress);
  }
}
