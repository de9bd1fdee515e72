package org.spectraprep.imagej.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.spectraprep.spectra.ParameterException;

/** A drawing for print, measured in points. */
public interface Figure {
  double POINTS_PER_INCH = 72;
  double MM_PER_INCH = 25.4;

  /** 400 MB as an image, and a poster at 300 dpi. */
  double MAX_PIXELS = 1e8;

  double width();

  double height();

  void draw(Pen pen);

  /** On white. */
  default BufferedImage render(double dpi) {
    double zoom = dpi / POINTS_PER_INCH;
    if (width() * height() * zoom * zoom > MAX_PIXELS) {
      throw new ParameterException(
          "The figure would have over 100 million pixels. Lower its width or its dpi.");
    }
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width() * zoom)),
            (int) Math.max(1, Math.round(height() * zoom)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fill(new Rectangle2D.Double(0, 0, image.getWidth(), image.getHeight()));
    graphics.scale(zoom, zoom);
    draw(new Pen(graphics));
    graphics.dispose();
    return image;
  }
}
