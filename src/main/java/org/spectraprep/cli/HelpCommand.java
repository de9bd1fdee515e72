package org.spectraprep.cli;

import java.util.Locale;
import java.util.stream.Stream;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.recipe.Catalog;
import org.spectraprep.recipe.Method;
import picocli.CommandLine;

/** Explains one step, one subcommand or the whole program. */
@CommandLine.Command(name = "help", description = "Explains a step and its keys.")
final class HelpCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "ID", arity = "0..1")
  private String topic = "";

  @Override
  public void run() {
    CommandLine program = commandLine().getParent();
    if (topic.isEmpty() || program.getSubcommands().containsKey(topic)) {
      program.getSubcommands().getOrDefault(topic, program).usage(out());
      return;
    }
    Method method = Catalog.find(topic);
    out().println(method.id() + ": " + method.title());
    out().println(method.summary());
    out().println();
    for (Setting setting : method.newCommand().settings()) {
      String choices =
          setting.choices().isEmpty()
              ? ""
              : " One of " + String.join(", ", setting.choices()) + ".";
      out()
          .printf(
              Locale.ROOT, "  %-22s %s. %s%s%n", setting, setting.label(), setting.help(), choices);
    }
    Manual manual = method.manual();
    out().println();
    Stream.of(
            manual.example().isEmpty() ? "" : "Example: " + method.id() + " " + manual.example(),
            manual.notes(),
            manual.basis().sentence(),
            manual.citation())
        .filter(line -> !line.isEmpty())
        .forEach(out()::println);
  }
}
