package org.spectraprep.imagej.desktop;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.AWTEvent;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Hears the mouse over any image, whichever tool is chosen, and remembers each map's last click.
 */
public final class PointerTracker implements AWTEventListener, AutoCloseable {
  private static final String CLICKED = "spectraprep.clicked";

  private final Listener listener;

  /** The pixel is null once the mouse has left the image. */
  @FunctionalInterface
  public interface Listener {
    void pointed(ActiveData data, @Nullable Point pixel, boolean clicked);
  }

  public PointerTracker(Listener listener) {
    this.listener = listener;
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(this, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
  }

  /** Where the map was last clicked while a viewer or a preview was open. */
  public static Optional<Point> lastClick(@Nullable ImagePlus map) {
    return map != null
            && map.getProperty(CLICKED) instanceof Point point
            && new Rectangle(map.getWidth(), map.getHeight()).contains(point)
        ? Optional.of(point)
        : Optional.empty();
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (!(event instanceof MouseEvent mouse)
        || !(event.getSource() instanceof ImageCanvas canvas)
        || canvas.getImage() == null) {
      return;
    }
    ActiveData data = ActiveData.behind(canvas.getImage());
    ImagePlus map = data.image();
    if (map == null || (data.picture() == null && !map.equals(canvas.getImage()))) {
      return;
    }
    Point under = new Point(canvas.offScreenX(mouse.getX()), canvas.offScreenY(mouse.getY()));
    Point pixel =
        SeriesLayout.of(canvas.getImage()).map(layout -> layout.pixelAt(under)).orElse(under);
    boolean inside =
        event.getID() != MouseEvent.MOUSE_EXITED
            && new Rectangle(map.getWidth(), map.getHeight()).contains(pixel);
    boolean clicked = inside && event.getID() == MouseEvent.MOUSE_RELEASED;
    if (clicked) {
      map.setProperty(CLICKED, pixel);
    }
    listener.pointed(data, inside ? pixel : null, clicked);
  }

  @Override
  public void close() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(this);
  }
}
