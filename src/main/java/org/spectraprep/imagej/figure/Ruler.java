package org.spectraprep.imagej.figure;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Numbers;

/** A titled scale with round ticks, along a plot or a colour bar. It may run from high to low. */
record Ruler(String title, double from, double to) {
  /** The room that a ruler takes below its box. */
  static final double DEPTH = Pen.TICK + 2 * Pen.LINE_HEIGHT + Pen.GAP;

  /** Gives three to seven ticks. */
  private static final double STEPS = 6;

  /** The largest of 1, 2 and 5 times a power of ten that does not exceed this length. */
  static double roundDown(double length) {
    int exponent = (int) Math.floor(Math.log10(length));
    double lead = length / Math.pow(10, exponent);
    return BigDecimal.valueOf(lead >= 5 ? 5 : lead >= 2 ? 2 : 1)
        .scaleByPowerOfTen(exponent)
        .doubleValue();
  }

  /** 0 at the start, and 1 at the end. */
  double share(double value) {
    return from == to ? 0.5 : (value - from) / (to - from);
  }

  List<Double> ticks() {
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    if (!(high > low) || !Double.isFinite(high - low)) {
      return Double.isFinite(low) ? List.of(low) : List.of();
    }
    double step = roundDown((high - low) / STEPS * 2.3);
    BigDecimal first = BigDecimal.valueOf(Math.ceil(low / step - 1e-9));
    return IntStream.rangeClosed(0, (int) (2 * STEPS))
        .mapToObj(
            i -> first.add(BigDecimal.valueOf(i)).multiply(BigDecimal.valueOf(step)).doubleValue())
        .filter(tick -> tick <= high + 1e-9 * step)
        .toList();
  }

  /** The room that it takes beside its box. */
  double breadth() {
    return Pen.TICK
        + 2 * Pen.GAP
        + Pen.widest(ticks().stream().map(this::label).toList())
        + Pen.LINE_HEIGHT;
  }

  void drawBelow(Pen pen, Rectangle2D box) {
    double y = box.getMaxY();
    for (double tick : ticks()) {
      double x = box.getX() + share(tick) * box.getWidth();
      pen.line(x, y, x, y + Pen.TICK);
      pen.text(label(tick), x, y + Pen.TICK + Pen.LINE_HEIGHT * 0.6, 0.5);
    }
    pen.text(title, box.getCenterX(), y + DEPTH - Pen.LINE_HEIGHT * 0.6, 0.5);
  }

  /** It starts at the bottom. The side is -1 for the left of the box, and 1 for the right. */
  void drawBeside(Pen pen, Rectangle2D box, int side) {
    double x = side < 0 ? box.getX() : box.getMaxX();
    for (double tick : ticks()) {
      double y = box.getMaxY() - share(tick) * box.getHeight();
      pen.line(x, y, x + side * Pen.TICK, y);
      pen.text(label(tick), x + side * (Pen.TICK + Pen.GAP / 2), y, side < 0 ? 1 : 0);
    }
    pen.upright(
        title,
        x + side * (breadth() - Pen.LINE_HEIGHT * 0.6),
        box.getCenterY(),
        box.getHeight() + Pen.LINE_HEIGHT);
  }

  /** All ticks of a ruler are in the same notation. */
  private String label(double tick) {
    double largest = Math.max(Math.abs(from), Math.abs(to));
    BigDecimal shown = new BigDecimal(Numbers.rounded(tick, from == to ? 4 : 12));
    if (tick == 0 || (largest >= 1e-3 && largest < 1e6)) {
      return shown.toPlainString();
    }
    int exponent = (int) Math.floor(Math.log10(largest));
    return shown.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
