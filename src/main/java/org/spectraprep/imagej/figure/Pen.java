package org.spectraprep.imagej.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Lines, text and images in the one style of all figures. */
public record Pen(Graphics2D graphics) {
  /** In points; journals ask for 7 to 9. */
  static final int TEXT = 8;

  static final double LINE_HEIGHT = 1.3 * TEXT;
  static final double TICK = 2.5;
  static final double GAP = 3;

  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, TEXT);
  private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);
  private static final float THIN = 0.6f;

  /** From the middle of a digit down to the baseline, in text sizes. */
  private static final double DROP = 0.36;

  static double widthOf(String text) {
    return FONT.getStringBounds(typeset(text), MEASURING).getWidth();
  }

  static double widest(List<String> texts) {
    return texts.stream().mapToDouble(Pen::widthOf).max().orElse(0);
  }

  /** The anchor is the share of the text that lies left of x; y is its middle. */
  void text(String text, double x, double y, double anchor) {
    graphics.setFont(FONT);
    graphics.setColor(Color.BLACK);
    graphics.drawString(
        typeset(text), (float) (x - anchor * widthOf(text)), (float) (y + DROP * TEXT));
  }

  /** Reads upward, is centred on the point, and shrinks if it is longer than its room. */
  void upright(String text, double x, double y, double room) {
    AffineTransform before = graphics.getTransform();
    double shrink = Math.min(1, room / Math.max(1, widthOf(text)));
    graphics.translate(x, y);
    graphics.rotate(-Math.PI / 2);
    graphics.scale(shrink, shrink);
    text(text, 0, 0, 0.5);
    graphics.setTransform(before);
  }

  void line(double x1, double y1, double x2, double y2) {
    stroke(new Line2D.Double(x1, y1, x2, y2), Color.BLACK);
  }

  void stroke(Shape shape, Color color) {
    graphics.setStroke(new BasicStroke(THIN, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_ROUND));
    graphics.setColor(color);
    graphics.draw(shape);
  }

  void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(shape);
  }

  /** Unless it is smoothed, as only a photo is, each pixel stays a block of its own colour. */
  void image(Image image, Rectangle2D box, boolean smoothed) {
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        smoothed
            ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
            : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    graphics.drawImage(
        image,
        new AffineTransform(
            box.getWidth() / image.getWidth(null),
            0,
            0,
            box.getHeight() / image.getHeight(null),
            box.getX(),
            box.getY()),
        null);
  }

  void within(Rectangle2D box, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(box);
    drawing.run();
    graphics.setClip(before);
  }

  private static String typeset(String text) {
    return text.replaceAll("\\bcm-1\\b", "cm\u207B\u00B9")
        .replaceAll(" x (?=(cm|nm|eV|channels|axis units)\\b)", " \u00D7 ");
  }
}
