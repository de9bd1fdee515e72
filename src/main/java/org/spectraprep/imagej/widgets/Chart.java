package org.spectraprep.imagej.widgets;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;

/** Traces drawn at one size, by ImageJ's plotter, under a legend of one row. */
public final class Chart {
  static final int LEGEND_HEIGHT = 20;

  private static final double MARGIN = 0.05;
  private static final int KEY_LENGTH = 14;
  private static final int BAND_ALPHA = 0x40;
  private static final Color BEHIND_LABEL = new Color(0xC0FFFFFF, true);

  private final List<Trace> traces;
  private final Plot plot;
  private final Range shown;
  private final Image image;
  private final List<PeakLabels.Peak> peaks;

  /** With no zoom it shows every channel. The values in view fill the height. */
  Chart(
      List<Trace> traces,
      String valueTitle,
      @Nullable Range zoom,
      Dimension size,
      boolean labelled) {
    this.traces = traces;
    shown = zoom != null ? zoom : span(traces);
    peaks = labelled ? PeakLabels.of(traces.get(0), shown) : List.of();
    plot = new Plot("", traces.get(0).axis().title(), valueTitle);
    // ImageJ draws a spread as error bars, which fall apart into a comb on zooming in.
    Plots.draw(plot, traces.stream().map(Trace::withoutSpread).toList());
    DoubleSummaryStatistics values = valuesInView();
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 0 : values.getMax();
    double margin = MARGIN * (high > low ? high - low : Math.max(1, Math.abs(high)));
    plot.setLimits(shown.low(), shown.high(), low - margin, high + (labelled ? 2 : 1) * margin);
    plot.setSize(size.width, size.height - LEGEND_HEIGHT);
    image = plot.getProcessor().createImage();
  }

  public static Range span(List<Trace> traces) {
    DoubleSummaryStatistics x =
        traces.stream()
            .flatMapToDouble(trace -> Arrays.stream(trace.axis().values()))
            .summaryStatistics();
    return new Range(x.getMin(), x.getMax() > x.getMin() ? x.getMax() : x.getMin() + 1);
  }

  Range shown() {
    return shown;
  }

  /** How much of the axis one screen column covers. */
  double perColumn() {
    return (shown.high() - shown.low()) / plot.getDrawingFrame().width;
  }

  /** The axis position under a screen column, to as many digits as a column can tell. */
  double positionAt(int column) {
    double perColumn = perColumn();
    return rounded(
        Math.max(
            shown.low() - perColumn, Math.min(shown.high() + perColumn, plot.descaleX(column))));
  }

  private double rounded(double position) {
    return BigDecimal.valueOf(position)
        .setScale((int) -Math.floor(Math.log10(perColumn())), java.math.RoundingMode.HALF_UP)
        .doubleValue();
  }

  void paint(Graphics2D graphics) {
    graphics.drawImage(image, 0, LEGEND_HEIGHT, null);
    traces.forEach(trace -> tintSpread(graphics, trace));
    int x = plot.getDrawingFrame().x;
    for (Trace trace : traces) {
      graphics.setColor(trace.color());
      graphics.fillRect(x, LEGEND_HEIGHT - 6, KEY_LENGTH, 3);
      graphics.setColor(Color.BLACK);
      graphics.drawString(trace.legend(), x + KEY_LENGTH + 4, LEGEND_HEIGHT);
      x += 2 * KEY_LENGTH + graphics.getFontMetrics().stringWidth(trace.legend());
    }
    labelPeaks(graphics);
  }

  /** The position under a screen column, and the first trace's value in the nearest channel. */
  String readout(int column) {
    Trace trace = traces.get(0);
    double position = positionAt(column);
    int channel = trace.axis().nearestChannel(position);
    double[] spread = trace.spread();
    return (Numbers.text(position) + " " + trace.axis().unit()).strip()
        + ": "
        + Numbers.rounded(trace.values()[channel], 5)
        + (spread != null && Double.isFinite(spread[channel])
            ? " ± " + Numbers.rounded(spread[channel], 2)
            : "");
  }

  boolean holds(int column) {
    Rectangle frame = plot.getDrawingFrame();
    return column >= frame.x && column <= frame.x + frame.width;
  }

  /** A band about the line, with a gap wherever a value or its spread is missing. */
  private void tintSpread(Graphics2D graphics, Trace trace) {
    double[] spread = trace.spread();
    if (spread == null) {
      return;
    }
    double[] y = trace.values();
    Path2D band = new Path2D.Double();
    for (int c = 1; c < y.length; c++) {
      if (Double.isFinite(y[c - 1] + spread[c - 1] + y[c] + spread[c])) {
        double from = plot.scaleXtoPxl(trace.axis().value(c - 1));
        double to = plot.scaleXtoPxl(trace.axis().value(c));
        band.moveTo(from, plot.scaleYtoPxl(y[c - 1] - spread[c - 1]));
        band.lineTo(from, plot.scaleYtoPxl(y[c - 1] + spread[c - 1]));
        band.lineTo(to, plot.scaleYtoPxl(y[c] + spread[c]));
        band.lineTo(to, plot.scaleYtoPxl(y[c] - spread[c]));
        band.closePath();
      }
    }
    Graphics2D inFrame = (Graphics2D) graphics.create();
    inFrame.translate(0, LEGEND_HEIGHT);
    inFrame.clip(plot.getDrawingFrame());
    Color line = trace.color();
    inFrame.setColor(new Color(line.getRed(), line.getGreen(), line.getBlue(), BAND_ALPHA));
    inFrame.fill(band);
    inFrame.dispose();
  }

  /** A label that would touch that of a more prominent peak is left out until the user zooms. */
  private void labelPeaks(Graphics graphics) {
    FontMetrics font = graphics.getFontMetrics();
    List<Rectangle> taken = new ArrayList<>();
    for (PeakLabels.Peak peak : peaks) {
      String text = Numbers.text(rounded(peak.position()));
      int width = font.stringWidth(text);
      int x = (int) plot.scaleXtoPxl(peak.position()) - width / 2;
      int y = (int) plot.scaleYtoPxl(peak.value()) + LEGEND_HEIGHT - 3;
      Rectangle box = new Rectangle(x - 2, y - font.getAscent(), width + 4, font.getAscent());
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        graphics.setColor(BEHIND_LABEL);
        graphics.fillRect(x, box.y + 1, width, box.height);
        graphics.setColor(Color.BLACK);
        graphics.drawString(text, x, y);
      }
    }
  }

  /** Tints a stretch of the axis, at least one column wide. */
  void shade(Graphics graphics, Range range, Color color) {
    if (range.high() >= shown.low() && range.low() <= shown.high()) {
      Rectangle frame = plot.getDrawingFrame();
      int left = (int) Math.round(plot.scaleXtoPxl(Math.max(range.low(), shown.low())));
      int right = (int) Math.round(plot.scaleXtoPxl(Math.min(range.high(), shown.high())));
      graphics.setColor(color);
      graphics.fillRect(left, frame.y + LEGEND_HEIGHT, Math.max(1, right - left), frame.height);
    }
  }

  /** A line at a position, with a handle at its top. */
  void mark(Graphics graphics, double position, Color color) {
    if (shown.contains(position)) {
      shade(graphics, new Range(position, position), color);
      int x = (int) Math.round(plot.scaleXtoPxl(position));
      int top = plot.getDrawingFrame().y + LEGEND_HEIGHT;
      graphics.fillPolygon(new int[] {x - 4, x + 5, x}, new int[] {top, top, top + 7}, 3);
    }
  }

  private DoubleSummaryStatistics valuesInView() {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (Trace trace : traces) {
      double[] spread = trace.spread();
      for (int c = 0; c < trace.values().length; c++) {
        if (shown.contains(trace.axis().value(c)) && Double.isFinite(trace.values()[c])) {
          double sd = spread != null && Double.isFinite(spread[c]) ? spread[c] : 0;
          values.accept(trace.values()[c] - sd);
          values.accept(trace.values()[c] + sd);
        }
      }
    }
    return values;
  }
}
