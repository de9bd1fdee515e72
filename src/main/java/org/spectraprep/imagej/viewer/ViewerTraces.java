package org.spectraprep.imagej.viewer;

import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.awt.Point;
import java.awt.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.convert.Plots;
import org.spectraprep.commands.convert.Tables;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.widgets.FileChoosers;
import org.spectraprep.imagej.widgets.LatestTaskRunner;
import org.spectraprep.imagej.widgets.Placement;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Progress;

/** The lines in the viewer: the pointer's, the selection's, the ROI Manager's and the pinned. */
final class ViewerTraces implements AutoCloseable {
  private static final Color POINTER = new Color(0x333333);

  /** Means have a thread of their own, so that a large one never holds up the pointer's line. */
  private final LatestTaskRunner pointing = new LatestTaskRunner();

  private final LatestTaskRunner averaging = new LatestTaskRunner();
  private final List<Trace> pinned = new ArrayList<>();
  private final Consumer<Preview> display;
  private final Consumer<String> problems;
  private Metadata metadata = Metadata.named("Spectra");
  private List<Trace> atPixel = List.of();
  private Means means = Means.NONE;
  private @Nullable Point pixel;
  private boolean pointerOnMap;

  private record Means(List<Trace> ofSelection, List<Trace> ofEntries) {
    static final Means NONE = new Means(List.of(), List.of());
  }

  ViewerTraces(Consumer<Preview> display, Consumer<String> problems) {
    this.display = display;
    this.problems = problems;
  }

  /** The pinned lines stay, and so does the place pointed at if the new map has it. */
  void turnTo(@Nullable ViewedMap map) {
    pointing.cancel();
    averaging.cancel();
    atPixel = List.of();
    means = Means.NONE;
    if (map == null) {
      redraw();
    } else {
      metadata = map.source().cube().metadata();
      Geometry geometry = map.source().cube().geometry();
      if (pixel == null || pixel.x >= geometry.width() || pixel.y >= geometry.height()) {
        pixel = new Point(geometry.width() / 2, geometry.height() / 2);
      }
    }
  }

  /** With no place given, the last one stays. */
  void point(ViewedMap map, @Nullable Point place, boolean onMap, boolean withRaw) {
    Point at = place != null && !map.isSingle() ? place : Objects.requireNonNull(pixel);
    pixel = at;
    pointerOnMap = onMap;
    pointing.request(
        progress -> map.traces(Focus.at(map.source(), at), withRaw, progress),
        found -> {
          atPixel = found;
          redraw();
        },
        problems);
  }

  void select(ViewedMap map, @Nullable Roi selection, List<Roi> entries, boolean withRaw) {
    // The user may go on dragging the selection while it is read.
    Roi frozen = selection == null ? null : (Roi) selection.clone();
    averaging.request(
        progress ->
            new Means(
                map.focusOn(frozen)
                    .map(focus -> map.traces(focus, withRaw, progress))
                    .orElse(List.of()),
                meansOf(map, entries, progress)),
        found -> {
          means = found;
          redraw();
        },
        problems);
    point(map, null, pointerOnMap, withRaw);
  }

  /** Keeps the selection's mean, or else the pixel's spectrum. */
  void pin() {
    if (!main().isEmpty()) {
      Trace trace = main().get(0);
      pinned.add(
          trace.as(
              "pin " + (pinned.size() + 1) + ": " + trace.label(), Trace.color(pinned.size())));
      redraw();
    }
  }

  void unpin() {
    pinned.clear();
    redraw();
  }

  void showTables() {
    for (ResultsTable table : tables()) {
      int number = 1;
      while (WindowManager.getFrame(metadata.name() + " spectra " + number) != null) {
        number++;
      }
      String title = metadata.name() + " spectra " + number;
      table.show(title);
      Window window = WindowManager.getWindow(title);
      if (window != null) {
        Placement.beside(window, null);
      }
    }
  }

  void showPlot() {
    Windows.showBeside(
        Plots.of(metadata.withName(metadata.name() + " spectrum"), exported()).getImagePlus(),
        null);
  }

  void save() {
    List<ResultsTable> tables = tables();
    if (tables.size() > 1) {
      throw new DataException(
          "The spectra lie on different axes, which one file cannot hold. List gives a table for each.");
    }
    ResultsTable table = tables.get(0);
    Path file =
        Path.of(FileChoosers.toSave("Save Spectra as CSV", metadata.name() + " spectra.csv"));
    // The file chooser has asked before replacing a file.
    SpectraFiles.save(Tables.spectraOf(table), file, true, Progress.NONE);
  }

  @Override
  public void close() {
    pointing.close();
    averaging.close();
  }

  private static List<Trace> meansOf(ViewedMap map, List<Roi> entries, Progress progress) {
    List<Trace> found = new ArrayList<>();
    for (Roi entry : entries) {
      String name = Objects.requireNonNullElse(entry.getName(), "ROI " + (found.size() + 1));
      map.focusOn(entry)
          .ifPresent(focus -> found.add(focus.raw(map.source(), progress).as(name, Trace.RESULT)));
    }
    return found;
  }

  private List<Trace> main() {
    return means.ofSelection().isEmpty() ? atPixel : means.ofSelection();
  }

  private List<Trace> kept() {
    List<Trace> kept = new ArrayList<>(pinned);
    means.ofEntries().forEach(entry -> kept.add(entry.as(entry.label(), Trace.color(kept.size()))));
    return kept;
  }

  private List<Trace> exported() {
    List<Trace> all = Stream.concat(main().stream(), kept().stream()).toList();
    if (all.isEmpty()) {
      throw new DataException("There is no spectrum to export. Point at a map.");
    }
    return all;
  }

  /** One table to an axis. */
  private List<ResultsTable> tables() {
    return exported().stream()
        .collect(Collectors.groupingBy(Trace::axis, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Tables::of)
        .toList();
  }

  private void redraw() {
    List<Trace> shown = new ArrayList<>(main());
    if (pointerOnMap && !means.ofSelection().isEmpty() && !atPixel.isEmpty()) {
      shown.add(atPixel.get(0).as(atPixel.get(0).label(), POINTER));
    }
    // The spreads of several means would hide each other.
    kept().forEach(trace -> shown.add(trace.withoutSpread()));
    display.accept(new Preview(shown, metadata.valueTitle(), null, List.of()));
  }
}
