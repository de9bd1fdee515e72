package org.spectraprep.imagej;

import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;
import org.spectraprep.commands.Setting;
import org.spectraprep.commands.Source;
import org.spectraprep.commands.StatusBar;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.engine.Failures;
import org.spectraprep.recipe.Method;

/** Runs one method from the menu or a macro. */
final class StepTool {
  /** What the user last chose in each dialog. Macros never see it. */
  private static final Map<String, String> LAST_USED = new ConcurrentHashMap<>();

  @Parameter(
      label = "Table",
      description = "The title of a table to use in place of the active image.")
  private String table = "";

  private StepTool() {}

  static void run(Method method) {
    new StepTool().run(method, method.newCommand());
  }

  private void run(Method method, StepCommand command) {
    List<Setting> options =
        Stream.concat(command.options().stream(), Setting.declaredBy(StepTool.class, this).stream())
            .toList();
    List<String> defaults = options.stream().map(Setting::value).toList();
    boolean scripted =
        Failures.naming(
            method.title(),
            () ->
                MacroCall.apply(
                    Stream.concat(command.settings().stream(), options.stream()).toList()));
    ActiveData active = table.isEmpty() ? ActiveData.find() : ActiveData.table(table);
    if (!scripted) {
      Setting.assign(command.settings(), LAST_USED.getOrDefault(method.id(), ""));
      ask(method, command, active);
      LAST_USED.put(
          method.id(),
          command.settings().stream().map(Setting::toString).collect(Collectors.joining(" ")));
      table =
          active.table() == null
              ? ""
              : Objects.requireNonNullElse(active.table().getTitle(), "Results");
      record(
          command,
          IntStream.range(0, options.size())
              .filter(i -> !options.get(i).value().equals(defaults.get(i)))
              .mapToObj(options::get)
              .toList());
    }
    try (StatusBar status = new StatusBar();
        Source source = command.open(active.image(), active.table(), status)) {
      Windows.show(command.produce(source, active.table() != null, status));
    }
  }

  private static void ask(Method method, StepCommand command, ActiveData active) {
    Source opened;
    try (StatusBar status = new StatusBar()) {
      opened = command.open(active.image(), active.table(), status);
    }
    try (Source source = opened) {
      if (!new StepDialog(method, command, source).ask()) {
        Recorder.setCommand(null);
        throw new CancellationException();
      }
    }
  }

  private static void record(StepCommand command, List<Setting> changedOptions) {
    List<Setting> recorded =
        Stream.concat(command.settings().stream(), changedOptions.stream()).toList();
    // Replayed with no options at all, the line would open the dialog again.
    MacroCall.record(
        recorded.isEmpty()
            ? command.options().stream().filter(option -> option.type() == boolean.class).toList()
            : recorded);
  }
}
