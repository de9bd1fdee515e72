package org.spectraprep.imagej.tools;

import ij.gui.GenericDialog;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.ReadSettings;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.imagej.desktop.MacroCall;
import org.spectraprep.imagej.desktop.Windows;
import org.spectraprep.imagej.dialog.OptionsDialog;
import org.spectraprep.imagej.widgets.FileChoosers;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.store.Scratch;

/**
 * Open Spectra: any supported file or a folder, as a stack or a plot. It asks only what the file
 * leaves open.
 */
final class OpenTool {
  private static final String TITLE = "Open Spectra";

  private final ReadSettings read = new ReadSettings();

  @Parameter(
      label = "File or folder",
      description = "The file to open, or a folder of single spectra.",
      style = Setting.FILE)
  private String open = "";

  private final List<Setting> settings =
      Stream.concat(Setting.declaredBy(OpenTool.class, this).stream(), read.settings().stream())
          .toList();

  void run() {
    run(() -> FileChoosers.toOpen(TITLE), false);
  }

  void runWithOptions() {
    run(() -> FileChoosers.toOpen(TITLE), true);
  }

  void runOnFolder() {
    run(() -> FileChoosers.folder("Open Folder of Spectra"), false);
  }

  private void run(Supplier<String> chooser, boolean withOptions) {
    List<String> defaults = settings.stream().map(Setting::toString).toList();
    boolean scripted = MacroCall.apply(settings);
    if (!scripted) {
      open = chooser.get();
    }
    try (Source source =
        scripted
            ? open(ReadRequest.Chooser.USUAL)
            : withOptions
                ? ask("Options that are left as they are come from the file.")
                : openOrAsk()) {
      if (!scripted) {
        MacroCall.record(
            settings.stream().filter(setting -> !defaults.contains(setting.toString())).toList());
      }
      Messages.log(source.notes());
      SeriesTool.offer(Windows.show(source.cube()), true);
    }
  }

  private Source openOrAsk() {
    try {
      return open(this::choose);
    } catch (DataException e) {
      if (!SpectraFiles.needsOptions(e)) {
        throw e;
      }
      return ask(String.valueOf(e.getMessage()));
    }
  }

  private Source ask(String reason) {
    return OptionsDialog.askUntil(
        TITLE, reason, settings, () -> open(this::choose), refusal -> true);
  }

  private Source open(ReadRequest.Chooser chooser) {
    if (open.isEmpty()) {
      throw new ParameterException("Open Spectra needs a file, as in open=[/data/map.wdf].");
    }
    try (StatusBar status = new StatusBar()) {
      return read.open(Path.of(open), Scratch.SYSTEM, status, chooser);
    }
  }

  private int choose(String kind, List<String> names, int usual) {
    String[] numbered =
        IntStream.range(0, names.size())
            .mapToObj(i -> (i + 1) + "  " + names.get(i))
            .toArray(String[]::new);
    GenericDialog dialog = new GenericDialog(TITLE);
    dialog.addChoice("Which " + kind + "?", numbered, numbered[usual]);
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    // Asking the dialog itself would record its label as a key.
    int chosen = ((java.awt.Choice) dialog.getChoices().firstElement()).getSelectedIndex();
    Setting.find(settings, "item").set(Integer.toString(chosen + 1));
    return chosen;
  }
}
