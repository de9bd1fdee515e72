package org.spectraprep.imagej.dialog;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Panel;
import java.awt.TextArea;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.job.Source;
import org.spectraprep.imagej.desktop.ActiveData;
import org.spectraprep.imagej.desktop.Focus;
import org.spectraprep.imagej.desktop.PointerTracker;
import org.spectraprep.imagej.widgets.LatestTaskRunner;
import org.spectraprep.imagej.widgets.PlotView;
import org.spectraprep.imagej.widgets.Preview;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** The plot in a dialog, with its notes. It follows clicks and selections on the map. */
final class PreviewPanel implements RoiListener, AutoCloseable {
  private final Function<Progress, Source> sources;
  private final @Nullable ImagePlus map;
  private final PlotView plot = new PlotView(Widgets.scaled(600), Widgets.scaled(320));
  private final TextArea notes = new TextArea("", 4, 20, TextArea.SCROLLBARS_VERTICAL_ONLY);
  private final LatestTaskRunner work = new LatestTaskRunner();
  private final PointerTracker pointer;
  private final Consumer<Boolean> onVerdict;
  private Previewer previewer = Previewer.RAW;
  private String problem = "";

  /** A preview with all its notes; or the raw spectrum, and why there is no more. */
  private record Outcome(Preview preview, String text, boolean failed) {}

  /** The verdict is whether the data take the settings; they refuse a range outside the axis. */
  PreviewPanel(
      Function<Progress, Source> sources, @Nullable ImagePlus map, Consumer<Boolean> onVerdict) {
    this.onVerdict = onVerdict;
    this.sources = sources;
    this.map = map;
    notes.setEditable(false);
    notes.setFocusable(false);
    pointer =
        new PointerTracker(
            (data, pixel, clicked) -> {
              if (clicked && Objects.equals(data.image(), map)) {
                refresh();
              }
            });
    Roi.addRoiListener(this);
  }

  Panel panel() {
    return Widgets.column(null, plot.component(), notes);
  }

  PlotView plot() {
    return plot;
  }

  /** Abandons any preview still being computed. */
  void show(Previewer value) {
    work.cancel();
    previewer = value;
    problem = "";
    refresh();
  }

  /** The raw spectrum stays in view, so that a missing range can be dragged on it. */
  void showProblem(String text) {
    work.cancel();
    previewer = Previewer.RAW;
    problem = text;
    refresh();
  }

  @Override
  public void roiModified(@Nullable ImagePlus image, int change) {
    if (image != null && Objects.equals(ActiveData.behind(image).image(), map)) {
      // ImageJ tells of a deleted selection before it is gone.
      EventQueue.invokeLater(this::refresh);
    }
  }

  @Override
  public void close() {
    Roi.removeRoiListener(this);
    pointer.close();
    work.close();
  }

  private void refresh() {
    Previewer current = previewer;
    String known = problem;
    say(known.isEmpty() ? "Computing the preview..." : known, !known.isEmpty());
    if (plot.isEmpty()) {
      // The spectrum is there to look at, and to drag on, while a slow first preview is made.
      work.request(
          progress -> compute(Previewer.RAW, "", progress),
          outcome -> {
            plot.show(outcome.preview());
            refresh();
          },
          failure -> say(failure, true));
      return;
    }
    work.request(
        progress -> compute(current, known, progress),
        outcome -> {
          plot.show(outcome.preview());
          say(outcome.text(), outcome.failed());
          // A pixel without data may fail where the rest of the map would not.
          onVerdict.accept(!outcome.failed() || (known.isEmpty() && isBlank(outcome.preview())));
        },
        failure -> say(failure, true));
  }

  private Outcome compute(Previewer current, String known, Progress progress) {
    Source source = sources.apply(progress);
    Focus focus = Focus.of(source);
    try {
      Preview preview = current.of(source, focus, progress);
      String text =
          Stream.concat(source.notes().stream(), preview.notes().stream())
              .distinct()
              .collect(Collectors.joining("\n"));
      return new Outcome(preview, known.isEmpty() ? text : known, !known.isEmpty());
    } catch (DataException | ParameterException e) {
      return new Outcome(
          Previewer.RAW.of(source, focus, progress), String.valueOf(e.getMessage()), true);
    }
  }

  private static boolean isBlank(Preview raw) {
    return Arrays.stream(raw.traces().get(0).values()).noneMatch(Double::isFinite);
  }

  private void say(String text, boolean isProblem) {
    notes.setForeground(isProblem ? Widgets.PROBLEM : Color.BLACK);
    notes.setText(text);
    notes.setCaretPosition(0);
  }
}
