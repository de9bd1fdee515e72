package org.spectraprep.imagej.figure;

import ij.process.LUT;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One channel of an image with its colours, which give both the pixels and the bar beside them.
 *
 * @param classes whether the values are class numbers, which get a swatch each and no bar
 */
record ColorKey(float[] values, LUT colors, Ruler ruler, boolean classes) {
  private static final int LEVELS = 256;
  private static final double BAR = 7;

  /** The height of a bar that lies, with its ruler. */
  static final double DEPTH = BAR + Ruler.DEPTH + Pen.GAP;

  int rgbAt(int pixel) {
    return rgbOf(values[pixel]);
  }

  double breadth() {
    return classes
        ? BAR + 2 * Pen.GAP + Pen.widthOf(Integer.toString(LEVELS)) + Pen.LINE_HEIGHT
        : BAR + ruler.breadth();
  }

  void drawBeside(Pen pen, double left, double top, double height) {
    if (classes) {
      drawSwatches(pen, left, top, height);
      return;
    }
    ruler.drawBeside(pen, drawBar(pen, left, top, height), 1);
  }

  void drawLying(Pen pen, double left, double top, double length) {
    AffineTransform before = pen.graphics().getTransform();
    pen.graphics().translate(left + length, top);
    pen.graphics().rotate(Math.PI / 2);
    drawBar(pen, 0, 0, length);
    pen.graphics().setTransform(before);
    ruler.drawBelow(pen, new Rectangle2D.Double(left + BAR, top, length - 2 * BAR, BAR));
  }

  /**
   * An arrow at an end says that some pixels lie beyond it. Returns the part between the arrows.
   */
  private Rectangle2D drawBar(Pen pen, double left, double top, double height) {
    Rectangle2D bar = new Rectangle2D.Double(left, top + BAR, BAR, height - 2 * BAR);
    BufferedImage ramp = new BufferedImage(1, LEVELS, BufferedImage.TYPE_INT_RGB);
    for (int level = 0; level < LEVELS; level++) {
      ramp.setRGB(0, LEVELS - 1 - level, colors.getRGB(level));
    }
    pen.image(ramp, bar, false);
    pen.stroke(bar, Color.BLACK);
    if (IntStream.range(0, values.length).anyMatch(p -> values[p] > (float) ruler.to())) {
      arrow(pen, left, bar.getMinY(), top, LEVELS - 1);
    }
    if (IntStream.range(0, values.length).anyMatch(p -> values[p] < (float) ruler.from())) {
      arrow(pen, left, bar.getMaxY(), top + height, 0);
    }
    return bar;
  }

  private int rgbOf(double value) {
    int level = classes ? (int) value : (int) (ruler.share(value) * LEVELS);
    return colors.getRGB(Math.max(0, Math.min(LEVELS - 1, level)));
  }

  private void arrow(Pen pen, double left, double base, double tip, int level) {
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(left, base);
    arrow.lineTo(left + BAR / 2, tip);
    arrow.lineTo(left + BAR, base);
    arrow.closePath();
    pen.fill(arrow, new Color(colors.getRGB(level)));
    pen.stroke(arrow, Color.BLACK);
  }

  private void drawSwatches(Pen pen, double left, double top, double height) {
    List<Integer> present =
        Arrays.stream(ij.util.Tools.toDouble(values))
            .filter(Double::isFinite)
            .mapToObj(value -> (int) value)
            .distinct()
            .sorted()
            .toList();
    double pitch = Math.min(Pen.LINE_HEIGHT, height / Math.max(1, present.size()));
    int labelEvery = (int) Math.ceil(Pen.TEXT / pitch);
    for (int i = 0; i < present.size(); i++) {
      Rectangle2D swatch = new Rectangle2D.Double(left, top + i * pitch, BAR, 0.8 * pitch);
      pen.fill(swatch, new Color(rgbOf(present.get(i))));
      if (i % labelEvery == 0) {
        pen.text(present.get(i).toString(), left + BAR + Pen.GAP, swatch.getCenterY(), 0);
      }
    }
    pen.upright(ruler.title(), left + breadth() - Pen.LINE_HEIGHT * 0.6, top + height / 2, height);
  }
}
