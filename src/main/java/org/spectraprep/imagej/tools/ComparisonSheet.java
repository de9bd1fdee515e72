package org.spectraprep.imagej.tools;

import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.imagej.widgets.Chart;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.recipe.Group;
import org.spectraprep.recipe.Method;
import org.spectraprep.spectra.Range;

/** Small plots in a grid that fits a laptop screen: raw and removed above, the result below. */
record ComparisonSheet(List<Cell> cells) {
  private static final int WIDTH = 1260;
  private static final int HEIGHT = 620;
  private static final int HEADING = 22;
  private static final int TITLE = 13;
  private static final int PADDING = 4;
  private static final int TALLEST_CELL = 300;
  private static final int ROOM_FOR_SUMMARY = 400;
  private static final int CHARACTER = 6;
  private static final double FEET = 0.9;

  /** The traces are the result, the raw spectrum and perhaps what was removed; or none, and why. */
  record Cell(Method method, List<Trace> traces, String problem) {}

  ColorProcessor draw(String heading) {
    BufferedImage sheet =
        new BufferedImage(WIDTH, HEADING + rows() * cellHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = sheet.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    graphics.setColor(Color.BLACK);
    graphics.drawString(
        heading
            + ".  Grey: raw. Orange: removed. Blue: result, to its own scale.  Click a plot to open its method.",
        PADDING,
        HEADING - 7);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    for (int i = 0; i < cells.size(); i++) {
      draw(graphics, cells.get(i), bounds(i));
    }
    graphics.dispose();
    return new ColorProcessor(sheet);
  }

  Optional<Method> methodAt(int x, int y) {
    return IntStream.range(0, cells.size())
        .filter(i -> bounds(i).contains(x, y))
        .mapToObj(i -> cells.get(i).method())
        .findFirst();
  }

  private int columns() {
    return Math.max(1, (int) Math.ceil(Math.sqrt(cells.size())));
  }

  private int rows() {
    return Math.max(1, (cells.size() + columns() - 1) / columns());
  }

  private int cellHeight() {
    return Math.min(TALLEST_CELL, (HEIGHT - HEADING) / rows());
  }

  private Rectangle bounds(int index) {
    int width = WIDTH / columns();
    return new Rectangle(
        index % columns() * width, HEADING + index / columns() * cellHeight(), width, cellHeight());
  }

  private static void draw(Graphics2D graphics, Cell cell, Rectangle box) {
    graphics.setClip(box);
    graphics.setColor(Color.LIGHT_GRAY);
    graphics.drawRect(box.x, box.y, box.width, box.height);
    graphics.setColor(Color.BLACK);
    graphics.drawString(
        cell.method()
            .title()
            .replaceFirst("^(Baseline|Despike|Smooth|Scatter|Normalize|Derivative) ", ""),
        box.x + PADDING,
        box.y + TITLE);
    int top = TITLE;
    if (box.width >= ROOM_FOR_SUMMARY) {
      graphics.setColor(Color.GRAY);
      for (String line :
          Messages.wrap(cell.method().summary(), box.width / CHARACTER).lines().toList()) {
        top += TITLE;
        graphics.drawString(line, box.x + PADDING, box.y + top);
      }
      top = Math.max(top, 3 * TITLE) + PADDING;
    }
    List<Trace> traces = cell.traces();
    if (traces.isEmpty()) {
      graphics.setColor(Color.GRAY);
      graphics.drawString(cell.problem(), box.x + PADDING, box.y + top + 2 * TITLE);
      return;
    }
    int half = (box.height - top - PADDING) / 2;
    Rectangle upper =
        new Rectangle(box.x + PADDING, box.y + top + 1, box.width - 2 * PADDING, half);
    // Baselines differ at the feet of the bands, so the tops are cut off. Spikes and noise lie
    // around zero, out of this view.
    boolean isBaseline = cell.method().group() == Group.BASELINE;
    lines(
        graphics, traces.subList(1, isBaseline ? traces.size() : 2), upper, isBaseline ? FEET : 1);
    lines(
        graphics,
        traces.subList(0, 1),
        new Rectangle(upper.x, upper.y + half + 1, upper.width, half),
        1);
  }

  /** On one scale, which holds this share of the first trace's values. */
  private static void lines(Graphics2D graphics, List<Trace> traces, Rectangle box, double share) {
    Range across = Chart.span(traces);
    double[] values = Arrays.stream(traces.get(0).values()).filter(Double::isFinite).toArray();
    if (values.length == 0) {
      return;
    }
    double top = Robust.quantile(values, share);
    double range = top - Robust.quantile(values, 0);
    double height = range > 0 ? range * (2 - share) : 1;
    graphics.setClip(box.x, box.y, box.width, box.height + 1);
    for (Trace trace : traces) {
      Path2D line = new Path2D.Float();
      boolean joined = false;
      for (int c = 0; c < trace.values().length; c++) {
        double x =
            box.x
                + box.width
                    * (trace.axis().value(c) - across.low())
                    / (across.high() - across.low());
        double y = box.y + box.height * (top - trace.values()[c]) / height;
        if (Double.isFinite(y) && joined) {
          line.lineTo(x, y);
        } else if (Double.isFinite(y)) {
          line.moveTo(x, y);
        }
        joined = Double.isFinite(y);
      }
      graphics.setColor(trace.color());
      graphics.draw(line);
    }
  }
}
