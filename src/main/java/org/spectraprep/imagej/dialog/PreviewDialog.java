package org.spectraprep.imagej.dialog;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.ScrollPane;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.CommandCall;
import org.spectraprep.imagej.widgets.Form;
import org.spectraprep.imagej.widgets.Placement;
import org.spectraprep.imagej.widgets.Widgets;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Progress;

/** A dialog with settings on the left and their live preview on the right. */
public final class PreviewDialog {
  /** Taller settings scroll, so that the dialog fits a screen 768 pixels high. */
  private static final int TALLEST_FORM = 480;

  private static final int BUTTONS_HEIGHT = 50;

  private final GenericDialog dialog;
  private final Label help = Widgets.hint(" ");
  private final Label gestures = Widgets.hint(" ");
  private final Form form;
  private final PreviewPanel preview;
  private final @Nullable ImagePlus map;
  private Supplier<Previewer> previewers = () -> Previewer.RAW;

  /** The source is the one first opened; later ones, with their selections, come from the call. */
  public PreviewDialog(
      String title, String summary, Source source, Function<Progress, Source> sources) {
    dialog = GUI.newNonBlockingDialog(title + ": " + source.cube().metadata().name());
    dialog.setInsets(0, 5, 0);
    dialog.addMessage(summary);
    if (source.cube().axis().isChannelCount()) {
      dialog.setInsets(0, 5, 0);
      dialog.addMessage(
          "These data have no spectral axis, so channels count from 1. Set Spectral Axis gives them one.");
    }
    map = source.image();
    form = newForm();
    preview =
        new PreviewPanel(
            sources, source.image(), taken -> dialog.getButtons()[0].setEnabled(taken));
    preview.plot().onDrag(form::take);
    preview.plot().onClick(form::toggle);
  }

  /** The usual dialog of a command. The text for its Help button may be empty. */
  public static boolean ask(
      CommandCall call,
      String summary,
      String helpText,
      List<Setting> own,
      Supplier<Previewer> previewers) {
    Source source;
    try (StatusBar status = new StatusBar()) {
      source = call.source(status);
    }
    PreviewDialog shell = new PreviewDialog(call.title(), summary, source, call::source);
    List<Setting> settings =
        Stream.concat(own.stream(), call.offeredOptions(source).stream()).toList();
    shell.form.show(settings);
    shell.addHelp(call.title(), summary, helpText, own);
    Button defaults =
        Widgets.button(
            "Defaults",
            () -> {
              call.restoreDefaults();
              shell.form.show(settings);
              shell.update();
            });
    defaults.setEnabled(!own.isEmpty());
    Component fields =
        settings.size() * Widgets.scaled(31) > TALLEST_FORM
            ? scrolling(shell.form.panel(), 400, TALLEST_FORM)
            : shell.form.panel();
    return shell.ask(
        Widgets.column(null, fields, Widgets.row(defaults)),
        () -> {
          call.command().validate();
          return previewers.get();
        });
  }

  public static ScrollPane scrolling(Component content, int width, int height) {
    ScrollPane pane = new ScrollPane();
    pane.add(content);
    pane.setPreferredSize(new Dimension(Widgets.scaled(width), height));
    return pane;
  }

  /** The form whose ranges are dragged on the plot. */
  public Form form() {
    return form;
  }

  public Form newForm() {
    return new Form(this::update, help::setText, dialog);
  }

  public GenericDialog dialog() {
    return dialog;
  }

  /**
   * Returns whether the user pressed OK, which is possible only while every value is valid.
   *
   * @param validPreviewers called after each change; it throws if a value is wrong
   */
  public boolean ask(Component settings, Supplier<Previewer> validPreviewers) {
    previewers = validPreviewers;
    Panel body = new Panel(new BorderLayout(10, 3));
    body.add(settings, BorderLayout.WEST);
    body.add(Widgets.column(null, preview.panel(), gestures), BorderLayout.CENTER);
    body.add(help, BorderLayout.SOUTH);
    dialog.addPanel(body, GridBagConstraints.WEST, new Insets(5, 5, 0, 0));
    if (dialog.getLayout() instanceof GridBagLayout layout) {
      GridBagConstraints growing = layout.getConstraints(body);
      growing.fill = GridBagConstraints.BOTH;
      growing.weightx = 1;
      growing.weighty = 1;
      layout.setConstraints(body, growing);
    }
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            update();
          }
        });
    if (map != null && map.getWindow() != null) {
      // The map must stay in reach, to be clicked. The buttons come only when the dialog is shown.
      dialog.pack();
      dialog.setSize(dialog.getWidth(), dialog.getHeight() + Widgets.scaled(BUTTONS_HEIGHT));
      dialog.centerDialog(false);
      Placement.besideMap(dialog, map.getWindow());
    }
    try (preview) {
      dialog.showDialog();
    }
    if (dialog.wasCanceled()) {
      return false;
    }
    // OK can come before the last change has been heard.
    read();
    return true;
  }

  public void update() {
    if (!dialog.isShowing()) {
      return;
    }
    preview.plot().shade(form.ranges());
    preview.plot().mark(form.positions());
    gestures.setText(
        (map != null ? "Click the map to preview another pixel. " : "")
            + (form.takesRanges() ? "Drag sets the yellow field; Shift-drag adds. " : "")
            + (form.takesPositions() ? "A click on the plot adds or removes a mark. " : "")
            + "The wheel zooms.");
    boolean valid = false;
    try {
      preview.show(read());
      valid = true;
    } catch (ParameterException | DataException e) {
      preview.showProblem(String.valueOf(e.getMessage()));
    }
    dialog.getButtons()[0].setEnabled(valid);
  }

  private Previewer read() {
    form.read();
    return previewers.get();
  }

  private void addHelp(String title, String summary, String text, List<Setting> settings) {
    Stream<String> keys =
        settings.stream()
            .map(
                setting ->
                    "<b>"
                        + escaped(setting.label())
                        + "</b> ("
                        + setting.key()
                        + "): "
                        + escaped(setting.help()));
    dialog.addHelp(
        Stream.of(
                Stream.of(escaped(summary)),
                keys,
                text.lines().filter(line -> !line.isBlank()).map(PreviewDialog::escaped))
            .flatMap(lines -> lines)
            .collect(
                Collectors.joining("<p>", "<html><body width=460><h3>" + title + "</h3>", "")));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
