package org.spectraprep.imagej.viewer;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.Roi;
import ij.gui.RoiListener;
import ij.plugin.frame.PlugInFrame;
import ij.plugin.frame.RoiManager;
import java.awt.Checkbox;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Label;
import java.awt.Panel;
import java.awt.Point;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.PointerTracker;
import org.spectraprep.imagej.widgets.Placement;
import org.spectraprep.imagej.widgets.PlotView;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Range;

/** Spectrum Viewer: the spectra of whichever map is in use. It belongs to the event thread. */
public final class Viewer implements RoiListener, ImageListener {
  private static final String TITLE = "Spectrum Viewer";
  private static final String HINT =
      "Point at the map, or select on it. Here, drag across a band to see its image, click to go to a slice; the wheel zooms.";

  /** ImageJ tells nobody of a new front image or ROI Manager entry, so they are looked for. */
  private static final int LOOK_MILLIS = 50;

  private static @Nullable Viewer instance;

  private final PlugInFrame frame = new UnrecordedFrame();
  private final PlotView plot = new PlotView(Widgets.scaled(700), Widgets.scaled(320));
  private final Checkbox withRaw = new Checkbox("Raw and removed", true);
  private final Checkbox withEntries = new Checkbox("ROI Manager", true);
  private final Checkbox localBaseline = new Checkbox("Local baseline", true);
  private final Checkbox peaks = new Checkbox("Peaks", true);
  private final Label status = Widgets.hint(HINT);
  private final ViewerTraces traces = new ViewerTraces(plot::show, this::say);
  private final LiveBand band = new LiveBand(frame);
  private final PointerTracker pointer = new PointerTracker(this::pointed);
  private final Timer timer = new Timer(LOOK_MILLIS, event -> look());
  private ActiveData active = ActiveData.NONE;
  private @Nullable ViewedMap map;
  private @Nullable ImagePlus front;
  private @Nullable Range dragged;
  private List<Object> lastSeen = List.of();
  private volatile boolean selectionChanged;
  private volatile boolean edited;

  /** ImageJ would record its closing as run("Close"), which in a replay closes the map instead. */
  private static final class UnrecordedFrame extends PlugInFrame {
    private static final long serialVersionUID = 1L;

    UnrecordedFrame() {
      super(TITLE);
    }

    @Override
    public void windowClosing(WindowEvent event) {
      close();
    }
  }

  private Viewer() {
    Panel controls =
        Widgets.row(
            Widgets.button("Pin", traces::pin),
            Widgets.button("Unpin", traces::unpin),
            Widgets.button("List", traces::showTables),
            Widgets.button("Plot", traces::showPlot),
            Widgets.button("Save", traces::save),
            peaks,
            withRaw,
            withEntries,
            localBaseline,
            Widgets.button("Keep Image", band::keep));
    frame.add(Widgets.column(null, plot.component(), Widgets.column(null, controls, status)));
    plot.labelPeaks(true);
    peaks.addItemListener(event -> plot.labelPeaks(peaks.getState()));
    localBaseline.addItemListener(event -> showBand(true));
    plot.onDrag(
        drag -> {
          dragged = drag.range();
          plot.shade(List.of(drag.range()));
          showBand(drag.phase() == PlotView.Phase.ENDED);
        });
    plot.onClick(
        click -> Optional.ofNullable(map).ifPresent(shown -> shown.goTo(click.position())));
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            release();
          }
        });
    Roi.addRoiListener(this);
    ImagePlus.addImageListener(this);
    WindowManager.addWindow(frame);
    GUI.scale(frame);
    frame.pack();
    timer.start();
  }

  /** Opens the viewer on the active map. With no display, as in a replayed macro, does nothing. */
  public static void open() {
    if (IJ.getInstance() == null) {
      IJ.log(
          "The Spectrum Viewer needs ImageJ's window, and was left out. Plot Mean Spectrum works without.");
      return;
    }
    ImagePlus current = WindowManager.getCurrentImage();
    ActiveData data = current == null ? ActiveData.NONE : ActiveData.behind(current);
    ImagePlus image = data.image();
    if (image == null) {
      throw new DataException(Source.NO_SPECTRA);
    }
    try (StatusBar progress = new StatusBar()) {
      ViewedMap opened = ViewedMap.of(image, progress);
      EventQueue.invokeLater(() -> showOn(opened, data));
    }
  }

  private static void showOn(ViewedMap opened, ActiveData data) {
    Viewer viewer = instance;
    if (viewer == null) {
      viewer = new Viewer();
      instance = viewer;
      Placement.besideMap(viewer.frame, opened.image().getWindow());
    }
    viewer.turnTo(opened);
    viewer.activate(data);
    viewer.frame.setVisible(true);
  }

  @Override
  public void roiModified(@Nullable ImagePlus image, int change) {
    selectionChanged = true;
  }

  @Override
  public void imageOpened(ImagePlus image) {}

  @Override
  public void imageUpdated(ImagePlus image) {
    edited |= image.changes;
  }

  @Override
  public void imageClosed(ImagePlus image) {
    edited = true;
  }

  private void pointed(ActiveData data, @Nullable Point pixel, boolean clicked) {
    if (follow(data) && map != null) {
      traces.point(
          map,
          pixel != null ? pixel : PointerTracker.lastClick(map.image()).orElse(null),
          pixel != null,
          withRaw.getState());
    }
  }

  /** Returns whether the viewer now shows these data. */
  private boolean follow(ActiveData data) {
    ImagePlus image = data.image();
    if (image == null) {
      return false;
    }
    if ((map == null || !map.image().equals(image))
        && !(ViewedMap.isAtHand(image) && reopen(image))) {
      if (image.getStackSize() > 1 && image.getStack().isVirtual()) {
        say(
            image.getTitle()
                + " is a virtual stack, which must be read first: choose Spectrum Viewer with it in front.");
      }
      return false;
    }
    activate(data);
    return true;
  }

  /** A fit stays on while the pointer goes back to the map. */
  private void activate(ActiveData data) {
    active = data;
    if (map != null && data.picture() != null) {
      map = map.seenThrough(data.picture());
    }
  }

  private boolean reopen(ImagePlus image) {
    try {
      turnTo(ViewedMap.of(image, Progress.NONE));
      return true;
    } catch (DataException e) {
      say(String.valueOf(e.getMessage()));
      return false;
    }
  }

  private void turnTo(@Nullable ViewedMap next) {
    if (map != null) {
      // A range serves to compare a raw map with its result, but means nothing beyond them.
      if (next == null
          || map.image().getWindow() == null
          || !next.source().cube().axis().equals(map.source().cube().axis())) {
        dragged = null;
        plot.shade(List.of());
        plot.mark(List.of());
      }
      map.close();
    }
    map = next;
    lastSeen = List.of();
    frame.setTitle(next == null ? TITLE : TITLE + ": " + next.image().getTitle());
    say(
        next == null
            ? "The map has been closed. Point at another."
            : next.source().cube().axis().isChannelCount()
                ? "These data have no spectral axis, so channels count from 1. Set Spectral Axis gives them one."
                : "");
    traces.turnTo(next);
  }

  private void look() {
    ImagePlus current = WindowManager.getCurrentImage();
    if (current != null && !current.equals(front)) {
      follow(ActiveData.behind(current));
    }
    front = current;
    if (map != null && map.image().getWindow() == null) {
      turnTo(null);
    } else if (map != null && edited && ViewedMap.isAtHand(map.image())) {
      reopen(map.image());
    }
    edited = false;
    ViewedMap shown = map;
    if (shown == null) {
      return;
    }
    plot.mark(shown.shownPosition());
    RoiManager manager = withEntries.getState() ? RoiManager.getInstance() : null;
    List<Roi> entries = manager == null ? List.of() : List.of(manager.getRoisAsArray());
    List<Object> seen =
        List.of(
            active,
            shown.source().shownLayer(),
            withRaw.getState(),
            entries.stream()
                .map(roi -> System.identityHashCode(roi) + " " + roi.getName())
                .toList());
    if (selectionChanged || !seen.equals(lastSeen)) {
      selectionChanged = false;
      lastSeen = seen;
      traces.select(shown, active.selection(), entries, withRaw.getState());
    }
  }

  private void showBand(boolean finished) {
    if (map != null && dragged != null) {
      band.show(
          map,
          dragged,
          localBaseline.getState(),
          finished,
          map.isSingle() ? this::tell : this::say);
    }
  }

  private void say(String problem) {
    status.setForeground(problem.isEmpty() ? Color.DARK_GRAY : Widgets.PROBLEM);
    status.setText(problem.isEmpty() ? HINT : problem);
  }

  private void tell(String finding) {
    status.setForeground(Color.BLACK);
    status.setText(finding);
  }

  private void release() {
    forget();
    timer.stop();
    pointer.close();
    Roi.removeRoiListener(this);
    ImagePlus.removeImageListener(this);
    turnTo(null);
    traces.close();
    band.close();
  }

  private static void forget() {
    instance = null;
  }
}
