package org.spectraprep.imagej.figure;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** The curves of a plot within its present limits, each named at the right. */
public final class SpectraFigure implements Figure {
  private static final double MARGIN = 5;
  private static final double ASPECT = 0.62;
  private static final double KEY = 8;
  private static final double DOT = 2;
  private static final int BAND_ALPHA = 64;

  /** Names that would take more than this share of the width go above the plot. */
  private static final double WIDEST_NAMES = 0.22;

  private final List<PlotCurve> curves;
  private final List<PlotCurve> named;
  private final Ruler across;
  private final Ruler up;
  private final double width;
  private final boolean namesBeside;
  private final Rectangle2D box;

  public SpectraFigure(Plot plot, FigureStyle style) {
    curves = PlotCurve.allOf(plot);
    DoubleSummaryStatistics x =
        curves.stream()
            .flatMapToDouble(curve -> Arrays.stream(ij.util.Tools.toDouble(curve.x())))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (x.getCount() == 0) {
      throw new DataException(plot.getTitle() + " has no curve. Choose a plot of spectra.");
    }
    double[] limits = plot.getLimits();
    requireLinear(plot, limits);
    across =
        new Ruler(
            Objects.requireNonNullElse(plot.getLabel('x'), ""),
            Math.max(x.getMin(), Math.min(x.getMax(), limits[0])),
            Math.max(x.getMin(), Math.min(x.getMax(), limits[1])));
    up =
        new Ruler(
            style.labels().isEmpty()
                ? Objects.requireNonNullElse(plot.getLabel('y'), "")
                : String.join("; ", style.labels()),
            style.min().orElse(limits[2]),
            style.max().orElse(limits[3]));
    if (up.from() >= up.to() && limits[2] < limits[3]) {
      throw new ParameterException("min must be less than max. Set both.");
    }
    named =
        curves.size() == 1
            ? List.of()
            : curves.stream().filter(curve -> !curve.label().isEmpty()).toList();
    width = style.points();
    double names = KEY + 2 * Pen.GAP + Pen.widest(named.stream().map(PlotCurve::label).toList());
    // Colours repeat in a waterfall, so only a name beside its line tells which is which.
    namesBeside =
        named.stream().map(PlotCurve::color).distinct().count() < named.size()
            || (!named.isEmpty() && names < WIDEST_NAMES * width);
    double left = MARGIN + up.breadth();
    double room = style.pointsBeside(left + MARGIN + (namesBeside ? names : KEY));
    double rows = named.size() * Pen.LINE_HEIGHT;
    box =
        new Rectangle2D.Double(
            left,
            MARGIN + (namesBeside ? 0 : rows),
            room,
            Math.max(ASPECT * width - Ruler.DEPTH, namesBeside ? rows : 0));
  }

  @Override
  public double width() {
    return width;
  }

  @Override
  public double height() {
    return box.getMaxY() + Ruler.DEPTH + Pen.GAP;
  }

  @Override
  public void draw(Pen pen) {
    pen.within(
        box,
        () -> {
          curves.forEach(curve -> drawSpread(pen, curve));
          // The first is the main one, and lies on top.
          for (int i = curves.size() - 1; i >= 0; i--) {
            drawCurve(pen, curves.get(i));
          }
        });
    pen.stroke(box, Color.BLACK);
    across.drawBelow(pen, box);
    up.drawBeside(pen, box, -1);
    if (namesBeside) {
      drawNamesBeside(pen);
    } else {
      for (int i = 0; i < named.size(); i++) {
        drawName(pen, named.get(i), box.getX(), MARGIN + (i + 0.3) * Pen.LINE_HEIGHT);
      }
    }
  }

  private void drawCurve(Pen pen, PlotCurve curve) {
    Path2D path = new Path2D.Float();
    boolean open = false;
    for (int c = 0; c < count(curve); c++) {
      double x = pageX(curve.x()[c]);
      double y = pageY(curve.y()[c]);
      boolean finite = Double.isFinite(x + y);
      if (finite && !curve.joined()) {
        path.append(new Ellipse2D.Double(x - DOT / 2, y - DOT / 2, DOT, DOT), false);
      } else if (finite && open) {
        path.lineTo(x, y);
      } else if (finite) {
        path.moveTo(x, y);
      }
      open = finite;
    }
    pen.stroke(path, curve.color());
  }

  /** One band for each run of channels that have a value and a spread. */
  private void drawSpread(Pen pen, PlotCurve curve) {
    float[] spread = curve.spread();
    if (spread == null) {
      return;
    }
    Path2D band = new Path2D.Float();
    int count = Math.min(count(curve), spread.length);
    int start = 0;
    for (int end = 0; end <= count; end++) {
      if (end < count && Float.isFinite(curve.x()[end] + curve.y()[end] + spread[end])) {
        continue;
      }
      if (end > start) {
        band.moveTo(pageX(curve.x()[start]), pageY(curve.y()[start]));
        for (int c = start; c < end; c++) {
          band.lineTo(pageX(curve.x()[c]), pageY(curve.y()[c] + spread[c]));
        }
        for (int c = end - 1; c >= start; c--) {
          band.lineTo(pageX(curve.x()[c]), pageY(curve.y()[c] - spread[c]));
        }
        band.closePath();
      }
      start = end + 1;
    }
    Color color = curve.color();
    pen.fill(band, new Color(color.getRed(), color.getGreen(), color.getBlue(), BAND_ALPHA));
  }

  /** Each name is level with its curve, as far as the others leave it room. */
  private void drawNamesBeside(Pen pen) {
    List<PlotCurve> downward =
        named.stream().sorted(Comparator.comparingDouble(this::level)).toList();
    double free = box.getY() + Pen.LINE_HEIGHT / 2;
    for (int i = 0; i < downward.size(); i++) {
      double lowest = box.getMaxY() - (downward.size() - i - 0.5) * Pen.LINE_HEIGHT;
      double y = Math.max(free, Math.min(lowest, level(downward.get(i))));
      drawName(pen, downward.get(i), box.getMaxX() + Pen.GAP, y);
      free = y + Pen.LINE_HEIGHT;
    }
  }

  private static void drawName(Pen pen, PlotCurve curve, double x, double y) {
    pen.stroke(new Line2D.Double(x, y, x + KEY, y), curve.color());
    pen.text(curve.label(), x + KEY + Pen.GAP, y, 0);
  }

  /** The height on the page of the curve's last tenth. */
  private double level(PlotCurve curve) {
    return IntStream.range(0, count(curve))
        .filter(c -> across.share(curve.x()[c]) >= 0.9 && across.share(curve.x()[c]) <= 1)
        .mapToDouble(c -> pageY(curve.y()[c]))
        .filter(Double::isFinite)
        .average()
        .orElse(box.getCenterY());
  }

  private static int count(PlotCurve curve) {
    return Math.min(curve.x().length, curve.y().length);
  }

  private double pageX(double value) {
    return box.getX() + across.share(value) * box.getWidth();
  }

  private double pageY(double value) {
    return box.getMaxY() - up.share(value) * box.getHeight();
  }

  /** A plot does not tell whether an axis is logarithmic, but its middle gives that away. */
  private static void requireLinear(Plot plot, double[] limits) {
    double bendX =
        plot.scaleXtoPxl((limits[0] + limits[1]) / 2)
            - (plot.scaleXtoPxl(limits[0]) + plot.scaleXtoPxl(limits[1])) / 2;
    double bendY =
        plot.scaleYtoPxl((limits[2] + limits[3]) / 2)
            - (plot.scaleYtoPxl(limits[2]) + plot.scaleYtoPxl(limits[3])) / 2;
    if (Math.abs(bendX) + Math.abs(bendY) > 1) {
      throw new DataException(
          plot.getTitle() + " has a logarithmic axis. Make it linear under More > Set Range.");
    }
  }
}
