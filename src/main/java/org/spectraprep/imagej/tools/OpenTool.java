package org.spectraprep.imagej.tools;

import ij.ImagePlus;
import ij.Menus;
import ij.gui.GenericDialog;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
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
import org.spectraprep.imagej.figure.Photo;
import org.spectraprep.imagej.widgets.FileChoosers;
import org.spectraprep.imagej.widgets.Messages;
import org.spectraprep.imagej.widgets.Placement;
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

  @Parameter(
      label = "Photo",
      description = "Also opens the microscope's photo, if the file has one.")
  private boolean photo;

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

  /** A file that was dropped, or opened with ImageJ's own commands. */
  void runOn(String path) {
    open = path;
    if (MacroCall.isInteractive()) {
      showChosen(false, chosen -> MacroCall.record(TITLE + "...", chosen));
      Menus.addOpenRecentItem(path);
    } else {
      showAsSet();
    }
  }

  /** A stack, or the plot of one spectrum. */
  ImagePlus read(String path) {
    open = path;
    try (Source source = open(ReadRequest.Chooser.USUAL)) {
      Messages.log(source.notes());
      return Windows.imageOf(source.cube());
    }
  }

  private void run(Supplier<String> chooser, boolean withOptions) {
    if (MacroCall.apply(settings)) {
      showAsSet();
    } else {
      open = chooser.get();
      showChosen(withOptions, MacroCall::record);
    }
  }

  private void showAsSet() {
    try (Source source = open(ReadRequest.Chooser.USUAL)) {
      Optional<Photo> found = photo ? Photo.read(Path.of(open), source.cube()) : Optional.empty();
      if (photo && found.isEmpty()) {
        Messages.log(List.of(source.cube().metadata().name() + " holds no photo."));
      }
      show(source, found);
    }
  }

  /** A person gets the photo unasked, and the recorded line says so. */
  private void showChosen(boolean withOptions, Consumer<List<Setting>> recorder) {
    photo = true;
    try (Source source =
        withOptions ? ask("Options that are left as they are come from the file.") : openOrAsk()) {
      Optional<Photo> found = photo ? legiblePhoto(source) : Optional.empty();
      photo = found.isPresent();
      recorder.accept(Setting.changed(settings, new OpenTool().settings));
      show(source, found);
    }
  }

  /** A damaged photo must not keep the spectra from opening. */
  private Optional<Photo> legiblePhoto(Source source) {
    try {
      return Photo.read(Path.of(open), source.cube());
    } catch (DataException e) {
      Messages.log(List.of(String.valueOf(e.getMessage())));
      return Optional.empty();
    }
  }

  private static void show(Source source, Optional<Photo> photo) {
    Messages.log(source.notes());
    // The photo goes first, so that the spectra end in front.
    photo
        .map(found -> Windows.showBeside(found.image(), null).getWindow())
        .ifPresent(Placement::inFarCorner);
    SeriesTool.offer(Windows.show(source.cube()), true);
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
