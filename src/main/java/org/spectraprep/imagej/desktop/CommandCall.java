package org.spectraprep.imagej.desktop;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.JobCommand;
import org.spectraprep.commands.Products;
import org.spectraprep.commands.SpectraCommand;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.commands.convert.Stacks;
import org.spectraprep.commands.job.Source;
import org.spectraprep.commands.job.StatusBar;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.engine.Failures;
import org.spectraprep.io.spi.FileNames;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Progress;

/** One use of a command from the menu or a macro: its options, its spectra and its recording. */
public final class CommandCall implements AutoCloseable {
  /** What the user last chose in each dialog. Macros never see it. */
  private static final Map<String, List<String>> LAST_USED = new ConcurrentHashMap<>();

  @Parameter(
      label = "Table",
      description = "The title of a table to use in place of the active image.")
  private String table = "";

  private final String label;
  private final SpectraCommand command;
  private final List<Setting> options;
  private final List<String> defaults;
  private final Set<String> untouched;
  private final boolean scripted;
  private final ActiveData active;
  private final boolean hadWindow;
  private @Nullable Source opened;
  private String openedAlong = "";

  public CommandCall(String label, SpectraCommand command) {
    this.label = label;
    this.command = command;
    options =
        Stream.concat(
                command.options().stream(), Setting.declaredBy(CommandCall.class, this).stream())
            .toList();
    defaults = valuesOf(command.settings());
    untouched =
        Stream.concat(
                options.stream(),
                command.settings().stream().filter(setting -> setting.value().isEmpty()))
            .map(Setting::toString)
            .collect(Collectors.toSet());
    scripted = Failures.naming(title(), () -> MacroCall.apply(keys()));
    if (!scripted) {
      restore(LAST_USED.getOrDefault(label, defaults));
    }
    active =
        !option("input").value().isEmpty()
            ? ActiveData.NONE
            : table.isEmpty() ? ActiveData.find() : ActiveData.table(table);
    hadWindow = active.image() != null && active.image().getWindow() != null;
  }

  /** Makes the next dialog of a command open with these values. */
  public static void suggest(String label, List<Setting> settings) {
    LAST_USED.put(label, valuesOf(settings));
  }

  public String title() {
    return label.replaceFirst("\\.\\.\\.$", "");
  }

  public SpectraCommand command() {
    return command;
  }

  public ActiveData active() {
    return active;
  }

  public boolean isScripted() {
    return scripted;
  }

  public void restoreDefaults() {
    restore(defaults);
  }

  /** The options that make sense for these spectra, for a dialog. */
  public List<Setting> offeredOptions(Source source) {
    return command.options().stream()
        .filter(
            option ->
                switch (option.key()) {
                  case "input" -> false;
                  case "along" -> source.image() != null && source.cube().geometry().layers() > 1;
                  case "selected" -> source.image() != null;
                  case "removed" ->
                      !(command instanceof StepCommand step
                          && step.id().matches("(axis|correlation|analyze)\\..*"));
                  case "uncertainty" ->
                      !(command instanceof StepCommand step)
                          || step.id().matches("clean\\..*|(baseline|smooth)\\.auto");
                  case "quality" -> source.cube().pixels() > 1;
                  default -> true;
                })
        .toList();
  }

  /** The spectra with the present selection. They are opened once, and closed with this call. */
  public synchronized Source source(Progress progress) {
    String along = option("along").value();
    Source source = opened;
    if (source == null || !along.equals(openedAlong)) {
      close();
      ImagePlus picture = active.picture();
      if (picture != null && active.image() == null && active.table() == null) {
        throw new DataException(
            picture.getTitle()
                + " holds no spectra, and those it was made from are not open. Choose a map.");
      }
      source = command.open(active.image(), active.table(), progress);
      if (!table.isEmpty() && active.table() != null) {
        // Headless, a table does not know its title, and results would be named otherwise.
        source =
            Source.of(source.cube().with(source.cube().metadata().withName(FileNames.stem(table))));
      }
      opened = source;
      openedAlong = along;
    }
    return source.image() == null ? source : source.selecting(active.selection());
  }

  /** Takes the dialog's answer: cancels, or remembers and records the values. */
  public void confirm(boolean ok) {
    if (!ok) {
      throw new CancellationException();
    }
    ImagePlus image = active.image();
    if (image != null && hadWindow && image.getWindow() == null) {
      throw new DataException(image.getTitle() + " has been closed. Open it again.");
    }
    if (image != null && Stacks.isReadInPlace(image)) {
      // The image may have been edited while the dialog was open, and opening it again is free.
      close();
    }
    suggest(label, command.settings());
    ResultsTable shown = active.table();
    table = shown == null ? "" : Objects.requireNonNullElse(shown.getTitle(), "Results");
    MacroCall.recordSelecting(active);
    MacroCall.record(
        label, keys().stream().filter(key -> !untouched.contains(key.toString())).toList());
  }

  /** Does the work, having offered a virtual stack if the result will not fit. */
  public Products produce() {
    try (StatusBar status = new StatusBar()) {
      Source source = source(status);
      if (command instanceof JobCommand job) {
        Windows.offerDisk(job.resultBytes(source));
      }
      return command.produce(source, active.table() != null, status);
    }
  }

  @Override
  public synchronized void close() {
    if (opened != null) {
      opened.close();
      opened = null;
    }
  }

  private static List<String> valuesOf(List<Setting> settings) {
    return settings.stream().map(Setting::value).toList();
  }

  private void restore(List<String> values) {
    List<Setting> settings = command.settings();
    for (int i = 0; i < settings.size(); i++) {
      settings.get(i).set(values.get(i));
    }
  }

  private List<Setting> keys() {
    return Stream.concat(command.settings().stream(), options.stream()).toList();
  }

  private Setting option(String key) {
    return Setting.find(options, key);
  }
}
