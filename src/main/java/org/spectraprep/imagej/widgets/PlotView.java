package org.spectraprep.imagej.widgets;

import java.awt.Canvas;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Range;

/** A plot on which ranges are dragged, and that the wheel zooms. It belongs to the event thread. */
public final class PlotView {
  private static final Color SHADE = new Color(0x40F0C000, true);
  private static final Color MARK = new Color(0x80000000, true);
  private static final Color CURSOR = new Color(0x30000000, true);
  private static final int SHORTEST_DRAG = 3;
  private static final int CLICK_REACH = 4;
  private static final int GAP = 10;
  private static final double ZOOM_PER_NOTCH = 1.3;
  private static final double DEEPEST_ZOOM = 1e-4;

  private final Canvas canvas = new View();
  private Preview shown = new Preview(List.of(), "", null, List.of());
  private List<Range> ranges = List.of();
  private List<Double> marks = List.of();
  private Consumer<Drag> onDrag = drag -> {};
  private Consumer<Click> onClick = click -> {};
  private @Nullable Range zoom;
  private @Nullable Chart chart;
  private Dimension chartSize = new Dimension();
  private boolean labelsPeaks;
  private int cursor = -1;

  /** How far a drag has come. */
  public enum Phase {
    STARTED,
    MOVED,
    ENDED
  }

  /** A range under the mouse; with Shift it is to be added to those there are. */
  public record Drag(Range range, Phase phase, boolean adds) {}

  /** A click at a position. It hits a mark within its reach, which is in axis units too. */
  public record Click(double position, double reach) {
    /** The list without the nearest position hit, or else with this one. The rest stay as typed. */
    String toggledIn(String list) {
      List<String> parts = new ArrayList<>();
      Arrays.stream(list.split(",", -1))
          .map(String::strip)
          .filter(part -> !part.isEmpty())
          .forEach(parts::add);
      parts.stream()
          .filter(part -> Numbers.isNumber(part) && distanceTo(part) <= reach)
          .min(Comparator.comparingDouble(this::distanceTo))
          .ifPresentOrElse(parts::remove, () -> parts.add(Numbers.text(position)));
      return String.join(",", parts);
    }

    private double distanceTo(String number) {
      return Math.abs(Double.parseDouble(number) - position);
    }
  }

  public PlotView(int width, int height) {
    canvas.setPreferredSize(new Dimension(width, height));
    canvas.setBackground(Color.WHITE);
    canvas.setFocusable(false);
    Mouse mouse = new Mouse();
    canvas.addMouseListener(mouse);
    canvas.addMouseMotionListener(mouse);
    canvas.addMouseWheelListener(mouse);
  }

  public Component component() {
    return canvas;
  }

  public boolean isEmpty() {
    return shown.traces().isEmpty();
  }

  public void onDrag(Consumer<Drag> listener) {
    onDrag = listener;
  }

  public void onClick(Consumer<Click> listener) {
    onClick = listener;
  }

  public void show(Preview preview) {
    if (preview.traces().isEmpty()
        || shown.traces().isEmpty()
        || !Chart.span(preview.traces()).equals(Chart.span(shown.traces()))) {
      zoom = null;
    }
    shown = preview;
    redraw();
  }

  public void shade(List<Range> value) {
    ranges = value;
    canvas.repaint();
  }

  /** Draws a line at each position. */
  public void mark(List<Double> positions) {
    if (!marks.equals(positions)) {
      marks = positions;
      canvas.repaint();
    }
  }

  /** Writes their positions over the peaks of the first trace. */
  public void labelPeaks(boolean value) {
    labelsPeaks = value;
    redraw();
  }

  private void redraw() {
    chart = null;
    canvas.repaint();
  }

  private void draw(Graphics2D graphics, int width, int height) {
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    Image picture = shown.picture();
    int side = picture == null ? 0 : width / 3;
    if (picture != null) {
      double scale =
          Math.min(
              (side - GAP) / (double) picture.getWidth(null),
              (height - 2.0 * GAP) / picture.getHeight(null));
      int tall = Math.max(GAP, (int) (scale * picture.getHeight(null)));
      graphics.drawImage(
          picture,
          width - side,
          (height - tall) / 2,
          Math.max(GAP, (int) (scale * picture.getWidth(null))),
          tall,
          null);
    }
    if (shown.traces().isEmpty()) {
      return;
    }
    Dimension size = new Dimension(width - side, height);
    Chart drawn =
        chart != null && size.equals(chartSize)
            ? chart
            : new Chart(shown.traces(), shown.valueTitle(), zoom, size, labelsPeaks);
    chart = drawn;
    chartSize = size;
    drawn.paint(graphics);
    ranges.forEach(range -> drawn.shade(graphics, range, SHADE));
    marks.forEach(mark -> drawn.mark(graphics, mark, MARK));
    String readout = drawn.holds(cursor) ? drawn.readout(cursor) : "";
    canvas.getAccessibleContext().setAccessibleDescription(readout);
    if (!readout.isEmpty()) {
      double position = drawn.positionAt(cursor);
      drawn.shade(graphics, new Range(position, position), CURSOR);
      int left = size.width - 2 * GAP - graphics.getFontMetrics().stringWidth(readout);
      graphics.setColor(Color.WHITE);
      graphics.fillRect(left - GAP, 0, size.width - left + GAP, Chart.LEGEND_HEIGHT + 4);
      graphics.setColor(Color.BLACK);
      graphics.drawString(readout, left, Chart.LEGEND_HEIGHT);
    }
  }

  private final class Mouse extends MouseAdapter {
    private int pressedAt;
    private boolean dragging;

    @Override
    public void mousePressed(MouseEvent event) {
      pressedAt = event.getX();
      dragging = false;
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      cursor = event.getX();
      canvas.repaint();
    }

    @Override
    public void mouseExited(MouseEvent event) {
      cursor = -1;
      canvas.repaint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      mouseMoved(event);
      if (chart != null && (dragging || Math.abs(event.getX() - pressedAt) >= SHORTEST_DRAG)) {
        report(chart, event, dragging ? Phase.MOVED : Phase.STARTED);
        dragging = true;
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (chart != null && dragging) {
        report(chart, event, Phase.ENDED);
      } else if (chart != null) {
        onClick.accept(new Click(chart.positionAt(event.getX()), CLICK_REACH * chart.perColumn()));
      }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      if (chart == null || shown.traces().isEmpty()) {
        return;
      }
      Range all = Chart.span(shown.traces());
      Range now = zoom != null ? zoom : all;
      double at = Math.max(now.low(), Math.min(now.high(), chart.positionAt(event.getX())));
      double factor = Math.pow(ZOOM_PER_NOTCH, event.getPreciseWheelRotation());
      double low = Math.max(all.low(), at - factor * (at - now.low()));
      double high = Math.min(all.high(), at + factor * (now.high() - at));
      if (high - low > DEEPEST_ZOOM * (all.high() - all.low())) {
        zoom = new Range(low, high);
        redraw();
      }
    }

    private void report(Chart on, MouseEvent event, Phase phase) {
      double from = on.positionAt(pressedAt);
      double to = on.positionAt(event.getX());
      onDrag.accept(
          new Drag(new Range(Math.min(from, to), Math.max(from, to)), phase, event.isShiftDown()));
    }
  }

  private final class View extends Canvas {
    private static final long serialVersionUID = 1L;

    /** Without the clearing that flickers. */
    @Override
    public void update(Graphics graphics) {
      paint(graphics);
    }

    @Override
    public void paint(Graphics graphics) {
      if (getWidth() > 0 && getHeight() > 0) {
        BufferedImage buffer =
            new BufferedImage(getWidth(), getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D offscreen = buffer.createGraphics();
        draw(offscreen, getWidth(), getHeight());
        offscreen.dispose();
        graphics.drawImage(buffer, 0, 0, null);
      }
    }
  }
}
