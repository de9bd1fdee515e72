package org.spectraprep.commands;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Progress;
import org.spectraprep.spectra.Stacking;
import org.spectraprep.spectra.store.Scratch;

/** A command that takes spectra: from a stack, a plot, a table or a file. */
public abstract class SpectraCommand implements org.scijava.command.Command {
  @Parameter(label = "Image", description = "A stack or a plot.", required = false, persist = false)
  private @Nullable ImagePlus image;

  @Parameter(
      label = "Table",
      description = "The axis, then one column per spectrum.",
      required = false,
      persist = false,
      autoFill = false)
  private @Nullable ResultsTable table;

  @Parameter(
      label = "File",
      description = "A file to read in place of the active image.",
      required = false,
      persist = false)
  private String input = "";

  @Parameter(
      label = "Spectrum runs along",
      description = "The spectral dimension of a hyperstack.",
      choices = {"auto", "channels", "slices", "frames"},
      persist = false)
  private String along = "auto";

  @Parameter(type = ItemIO.OUTPUT)
  @SuppressWarnings("UnusedVariable") // SciJava reads it by reflection.
  private @Nullable ImagePlus result;

  @Parameter(type = ItemIO.OUTPUT)
  @SuppressWarnings("UnusedVariable")
  private @Nullable ResultsTable resultTable;

  @Parameter(type = ItemIO.OUTPUT)
  @SuppressWarnings("UnusedVariable")
  private @Nullable String report;

  /**
   * Does the work. A table that was the input is answered with a table.
   *
   * @param source the spectra, with any selection on them
   * @param asTable whether to give the result as a table
   * @param progress receives the progress, and may cancel
   */
  public abstract Products produce(Source source, boolean asTable, Progress progress);

  /** Refuses parameters that are wrong whatever the data. */
  public void validate() {
    check(settings());
  }

  /** Whether the input's axis is replaced unread, so that it may be missing. */
  protected boolean givesNewAxis() {
    return false;
  }

  /** Says which ranges and positions this axis turns into channel numbers, if any. */
  final List<String> channelNumberNotes(Axis axis) {
    String given =
        Setting.text(
            settings().stream()
                .filter(
                    setting -> List.of(Setting.RANGES, Setting.POSITIONS).contains(setting.style()))
                .filter(setting -> !setting.value().isBlank())
                .toList());
    return given.isEmpty() || !axis.isChannelCount()
        ? List.of()
        : List.of(
            "These data have no spectral axis, so "
                + given
                + " was read as channel numbers, counted from 1.");
  }

  /**
   * The constant for a choice such as "level-dependent".
   *
   * @param <E> the enum of the choices
   * @param type its class
   * @param text the choice as a user writes it
   */
  protected static <E extends Enum<E>> E choice(Class<E> type, String text) {
    return Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** The command's own parameters. Those of a step are the keys of its recipe line. */
  public final List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (Class<?> type = getClass();
        type != JobCommand.class && type != SpectraCommand.class;
        type = type.getSuperclass()) {
      settings.addAll(Setting.declaredBy(type, this));
    }
    return settings;
  }

  /** The keys that choose the input and the outputs, which macros take but recipes do not. */
  public List<Setting> options() {
    return Setting.declaredBy(SpectraCommand.class, this);
  }

  /**
   * Opens the file, the table or the image, in that order of preference. The caller closes it.
   *
   * @param activeImage the stack or plot in front, if any
   * @param activeTable the table to read, if any
   * @param progress receives the progress, and may cancel
   */
  public final Source open(
      @Nullable ImagePlus activeImage, @Nullable ResultsTable activeTable, Progress progress) {
    check(options());
    if (!input.isEmpty()) {
      return Source.of(Path.of(input), Scratch.SYSTEM, progress);
    }
    return Source.of(
        activeImage,
        activeTable,
        along.equals("auto") ? null : choice(Stacking.Dimension.class, along),
        givesNewAxis(),
        progress);
  }

  @Override
  public final void run() {
    try (StatusBar status = new StatusBar();
        Source source = open(image, table, status)) {
      publish(produce(source, table != null, status));
    }
  }

  /** Sets the outputs that a script reads. */
  void publish(Products products) {
    result = products.image();
    resultTable = products.table();
    report = products.report().isEmpty() ? null : String.join("\n", products.report());
  }

  /** SciJava does not enforce choices, so each value goes through the checks that text gets. */
  static void check(List<Setting> settings) {
    settings.forEach(setting -> setting.set(setting.value()));
  }
}
