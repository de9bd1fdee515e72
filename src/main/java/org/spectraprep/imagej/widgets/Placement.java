package org.spectraprep.imagej.widgets;

import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where windows open, so that a map stays in view beside its dialog or the viewer. */
public final class Placement {
  private static final int GAP = 6;
  private static final int CASCADE = 24;

  /** Leaves room for ImageJ's own window. */
  private static final int TOP = 100;

  /** How many other images it is worth covering to keep the window beside in view. */
  private static final double KEPT_IN_VIEW = 20;

  /** Small enough that distance decides only between places that hide about as much. */
  private static final double PER_PIXEL_AWAY = 2e-5;

  private Placement() {}

  /** At the left of the screen, below and to the right of any map that is there. */
  public static void asMap(Window window) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    Set<Point> taken = others(window).stream().map(Window::getLocation).collect(Collectors.toSet());
    IntStream.range(0, screen.height / 2 / CASCADE)
        .mapToObj(step -> new Point(screen.x + GAP + step * GAP, screen.y + TOP + step * CASCADE))
        .filter(corner -> taken.stream().noneMatch(other -> other.distance(corner) < CASCADE / 2.0))
        .filter(corner -> screen.contains(new Rectangle(corner, window.getSize())))
        .findFirst()
        .ifPresentOrElse(window::setLocation, () -> beside(window, null));
  }

  /** At the right under ImageJ's menus, leaving the left to a map and the middle to its dialog. */
  public static void inFarCorner(Window window) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    window.setLocation(
        screen.x + Math.max(0, screen.width - window.getWidth()),
        screen.y + Math.max(0, Math.min(TOP, screen.height - window.getHeight())));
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

  /** Puts a window wholly on the screen where it hides least, and near another if one is given. */
  public static void beside(Window window, @Nullable Window other) {
    beside(window, window.getSize(), other);
  }

  /** The same for a window that is about to have this size. */
  public static void beside(Window window, Dimension size, @Nullable Window other) {
    Rectangle screen = GUI.getMaxWindowBounds(other != null ? other : window);
    Rectangle near =
        other != null ? other.getBounds() : new Rectangle(screen.x, screen.y + TOP, 0, 0);
    Map<Rectangle, Double> weights = new HashMap<>();
    others(window)
        .forEach(
            shown ->
                weights.merge(
                    shown.getBounds(),
                    shown.equals(other) ? KEPT_IN_VIEW : weight(shown),
                    Double::sum));
    int[] rows = starts(screen.y, screen.height - size.height, near.y, near.y + near.height + GAP);
    Arrays.stream(starts(screen.x, screen.width - size.width, near.x, near.x + near.width + GAP))
        .boxed()
        .flatMap(
            x -> Arrays.stream(rows).mapToObj(y -> new Rectangle(x, y, size.width, size.height)))
        .min(
            Comparator.comparingDouble(
                place ->
                    harm(place, weights)
                        + PER_PIXEL_AWAY * place.getLocation().distance(near.getLocation())))
        .ifPresent(place -> window.setLocation(place.getLocation()));
  }

  /**
   * Places along one side of the screen: a grid, the far end and those that line up with a window.
   */
  private static int[] starts(int first, int room, int... aligned) {
    int last = first + Math.max(0, room);
    return IntStream.concat(
            IntStream.iterate(first, at -> at < last + CASCADE, at -> at + CASCADE),
            Arrays.stream(aligned))
        .map(at -> Math.max(first, Math.min(last, at)))
        .toArray();
  }

  /** Squared, so that two windows half covered are better than one that is lost. */
  private static double harm(Rectangle place, Map<Rectangle, Double> weights) {
    return weights.entrySet().stream()
        .mapToDouble(
            shown -> {
              double covered =
                  overlap(place, shown.getKey())
                      / Math.max(1.0, (double) overlap(shown.getKey(), shown.getKey()));
              return shown.getValue() * (covered * covered + covered / 2);
            })
        .sum();
  }

  /** Text matters least, and windows with controls, such as ImageJ's own, most. */
  private static double weight(Window window) {
    if (window instanceof TextWindow || window instanceof Recorder) {
      return 0.2;
    }
    return window instanceof ImageWindow ? 1 : 4;
  }

  private static long overlap(Rectangle a, Rectangle b) {
    Rectangle shared = a.intersection(b);
    return shared.isEmpty() ? 0 : (long) shared.width * shared.height;
  }

  private static List<Window> others(Window window) {
    return Arrays.stream(Window.getWindows())
        .filter(shown -> shown.isShowing() && !shown.equals(window))
        .toList();
  }
}
