package org.spectraprep.imagej.widgets;

import ij.gui.GUI;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where windows open, so that a map stays in view beside its dialog or the viewer. */
public final class Placement {
  private static final int GAP = 6;
  private static final int CASCADE = 24;

  /** Leaves room for ImageJ's own window. */
  private static final int TOP = 100;

  private Placement() {}

  /** At the left of the screen, below and to the right of any map that is there. */
  public static void asMap(Window window) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    Set<Point> taken =
        others(window).stream().map(Rectangle::getLocation).collect(Collectors.toSet());
    IntStream.range(0, screen.height / 2 / CASCADE)
        .mapToObj(step -> new Point(screen.x + GAP + step * GAP, screen.y + TOP + step * CASCADE))
        .filter(corner -> taken.stream().noneMatch(other -> other.distance(corner) < CASCADE / 2.0))
        .findFirst()
        .ifPresent(window::setLocation);
  }

  static void alongBottom(Window window) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    window.setBounds(
        screen.x, screen.y + screen.height * 3 / 4, screen.width * 3 / 4, screen.height / 4);
  }

  /** Beside a map, which is first moved to the left edge if only that makes room for both. */
  public static void besideMap(Window window, @Nullable Window map) {
    beside(window, map);
    if (map != null && window.getBounds().intersects(map.getBounds())) {
      Rectangle screen = GUI.getMaxWindowBounds(map);
      if (map.getWidth() + window.getWidth() <= screen.width) {
        map.setLocation(screen.x, map.getY());
        beside(window, map);
      }
    }
  }

  /** Puts a window where it hides least of the others, next to one of them. */
  public static void beside(Window window, @Nullable Window other) {
    if (other == null) {
      GUI.centerOnImageJScreen(window);
      return;
    }
    Rectangle screen = GUI.getMaxWindowBounds(other);
    Rectangle near = other.getBounds();
    Dimension size = window.getSize();
    List<Rectangle> taken = others(window);
    Stream.of(
            new Point(near.x + near.width + GAP, near.y),
            new Point(near.x - size.width - GAP, near.y),
            new Point(near.x, near.y + near.height + GAP),
            new Point(near.x - size.width - GAP, near.y + near.height + GAP))
        .map(
            corner ->
                new Rectangle(
                    Math.max(screen.x, Math.min(corner.x, screen.x + screen.width - size.width)),
                    Math.max(screen.y, Math.min(corner.y, screen.y + screen.height - size.height)),
                    size.width,
                    size.height))
        .min(
            Comparator.comparingLong((Rectangle place) -> overlap(place, near))
                .thenComparingLong(
                    place -> taken.stream().mapToLong(bounds -> overlap(place, bounds)).sum()))
        .ifPresent(place -> window.setLocation(place.getLocation()));
  }

  private static long overlap(Rectangle a, Rectangle b) {
    Rectangle shared = a.intersection(b);
    return shared.isEmpty() ? 0 : (long) shared.width * shared.height;
  }

  private static List<Rectangle> others(Window window) {
    return Arrays.stream(Window.getWindows())
        .filter(shown -> shown.isShowing() && !shown.equals(window))
        .map(Window::getBounds)
        .toList();
  }
}
