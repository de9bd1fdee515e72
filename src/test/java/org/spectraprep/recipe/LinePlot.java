package org.spectraprep.recipe;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.spectra.Axis;

/** A few spectra as a small SVG. It is plain text, so it is the same on every machine. */
final class LinePlot {
  // Twice the size at which it is shown, so that whole numbers place a point finely enough.
  private static final int WIDTH = 1040;
  private static final int HEIGHT = 400;
  private static final int MARGIN = 20;
  private static final int TOP = 50;
  private static final int BOTTOM = 335;
  private static final int LEGEND_STEP = 290;

  private final Axis axis;
  private final int from;
  private final int to;
  private final int[] channels;
  private final StringBuilder body = new StringBuilder();
  private double low;
  private double high;
  private int traces;

  /** Shows the channels between two positions on the axis. */
  LinePlot(Axis axis, int from, int to) {
    this.axis = axis;
    this.from = from;
    this.to = to;
    channels =
        IntStream.range(0, axis.size())
            .filter(c -> axis.value(c) >= from && axis.value(c) <= to)
            .toArray();
  }

  /** The first trace, which sets the intensity scale. */
  LinePlot measured(double[] values) {
    return first("measured", values, values);
  }

  /** The first trace, on a scale that also holds a later one. */
  LinePlot first(String name, double[] values, double[] later) {
    DoubleSummaryStatistics range =
        Arrays.stream(channels)
            .boxed()
            .flatMapToDouble(c -> DoubleStream.of(values[c], later[c]))
            .filter(Double::isFinite)
            .summaryStatistics();
    low = range.getMin() - 0.08 * (range.getMax() - range.getMin());
    high = range.getMax();
    return trace(name, values, "stroke=\"#999\" stroke-width=\"2\"");
  }

  LinePlot truth(String name, double[] values) {
    return trace(name, values, "stroke=\"#000\" stroke-width=\"2\" stroke-dasharray=\"8 6\"");
  }

  LinePlot result(String name, double[] values) {
    return trace(name, values, "stroke=\"#d55e00\" stroke-width=\"3\"");
  }

  String svg() {
    StringBuilder scale = new StringBuilder();
    int step = to - from > 800 ? 200 : to - from > 100 ? 100 : 20;
    for (int tick = (from / step + 1) * step; tick < to; tick += step) {
      scale.append("<path d=\"M" + x(tick) + " " + BOTTOM + "v8\" stroke=\"#000\"/>");
      scale.append(text(x(tick), BOTTOM + 30, "middle", Integer.toString(tick)));
    }
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + WIDTH / 2
        + "\" height=\""
        + HEIGHT / 2
        + "\" viewBox=\"0 0 "
        + WIDTH
        + " "
        + HEIGHT
        + "\" font-family=\"sans-serif\" font-size=\"22\">\n"
        + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + body
        + "<path d=\"M"
        + x(from)
        + " "
        + BOTTOM
        + "H"
        + x(to)
        + "\" stroke=\"#000\"/>\n"
        + scale
        + text(WIDTH / 2, HEIGHT - 8, "middle", "Raman shift (cm-1)")
        + "</svg>\n";
  }

  private LinePlot trace(String name, double[] values, String style) {
    int legend = MARGIN + LEGEND_STEP * traces++;
    int[] known = Arrays.stream(channels).filter(c -> Double.isFinite(values[c])).toArray();
    int x = x(axis.value(known[0]));
    int y = y(values[known[0]]);
    StringBuilder path = new StringBuilder("M" + legend + " 22h44M" + x + " " + y + "l");
    for (int i = 1; i < known.length; i++) {
      int c = known[i];
      if (i + 1 < known.length && i % 4 != 0 && isStraightAt(values, c)) {
        continue;
      }
      int dx = x(axis.value(c)) - x;
      int dy = y(values[c]) - y;
      path.append(' ').append(dx).append(dy < 0 ? "" : " ").append(dy);
      x += dx;
      y += dy;
    }
    body.append(
        "<path fill=\"none\" stroke-linejoin=\"round\" " + style + " d=\"" + path + "\"/>\n");
    body.append(text(legend + 54, 30, "start", name));
    return this;
  }

  /** Most points of a smooth curve can be left out. */
  private boolean isStraightAt(double[] values, int c) {
    double bend = values[c - 1] - 2 * values[c] + values[c + 1];
    return Math.abs(bend) * (BOTTOM - TOP) / (high - low) < 0.2;
  }

  private static String text(int x, int y, String anchor, String text) {
    return "<text x=\""
        + x
        + "\" y=\""
        + y
        + "\" text-anchor=\""
        + anchor
        + "\">"
        + text
        + "</text>\n";
  }

  private int x(double position) {
    return (int) Math.round(MARGIN + (position - from) / (to - from) * (WIDTH - 2 * MARGIN));
  }

  private int y(double value) {
    return (int) Math.round(BOTTOM - (value - low) / (high - low) * (BOTTOM - TOP));
  }
}
