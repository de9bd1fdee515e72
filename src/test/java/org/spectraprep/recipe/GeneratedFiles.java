package org.spectraprep.recipe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;

/** The text of the files that follow from the commands. */
final class GeneratedFiles {
  private static final Path MENU = Path.of("plugins.config");
  private static final String MARKER = "# Generated from the commands";

  private GeneratedFiles() {}

  static Map<Path, String> all() throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(MENU, menu());
    Catalog.methods().stream()
        .collect(Collectors.groupingBy(Method::group))
        .forEach(
            (group, methods) ->
                files.put(
                    Path.of("docs", "methods", group.prefix() + ".md"), page(group, methods)));
    return files;
  }

  /** The lines above the marker are kept, and a method that stands among them is not repeated. */
  private static String menu() throws IOException {
    String current = Files.readString(MENU).replace("\r", "");
    String head = current.substring(0, current.indexOf('\n', current.indexOf(MARKER)) + 1);
    return head
        + Catalog.methods().stream()
            .filter(method -> !head.contains('"' + method.id() + '"'))
            .sorted(
                Comparator.comparing(Method::group)
                    .thenComparing(method -> method.manual().family())
                    .thenComparing(method -> !method.id().endsWith(".auto")))
            .map(
                method ->
                    menuPath(method, ">")
                        + ", \""
                        + method.label()
                        + "\", org.spectraprep.imagej.Launcher(\""
                        + method.id()
                        + "\")\n")
            .collect(Collectors.joining());
  }

  private static String menuPath(Method method, String separator) {
    return Stream.of("Plugins", "SpectraPrep", submenu(method.group()), method.manual().family())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }

  /** ImageJ sorts submenus by name, so they are numbered to keep the order of the stages. */
  private static String submenu(Group group) {
    return group == Group.CLEAN ? "" : "Stage " + group.ordinal() + ": " + group.title();
  }

  private static String page(Group group, List<Method> methods) {
    return "<!-- Generated from the commands; see ../adding-a-method.md. -->\n# Method reference: "
        + group.title()
        + "\n\n"
        + methods.stream()
            .map(method -> "[" + method.id() + "](#" + method.id().replace(".", "") + ")")
            .collect(Collectors.joining(" · "))
        + "\n"
        + methods.stream().map(GeneratedFiles::entry).collect(Collectors.joining());
  }

  private static String entry(Method method) {
    Manual manual = method.manual();
    List<Setting> settings = method.newCommand().settings();
    String keys =
        settings.isEmpty()
            ? ""
            : "| Key | Default | Meaning |\n|---|---|---|\n"
                + settings.stream().map(GeneratedFiles::row).collect(Collectors.joining("\n"));
    return Stream.of(
            "\n## " + method.id(),
            method.summary(),
            "Menu: "
                + menuPath(method, " > ")
                + " > "
                + method.label()
                + " Class: `"
                + method.type().getSimpleName()
                + "`.",
            keys,
            manual.example().isEmpty()
                ? ""
                : "Example: `" + method.id() + " " + manual.example() + "`",
            manual.notes(),
            manual.basis().sentence()
                + (manual.citation().isEmpty() ? "" : " Source: " + manual.citation() + "."))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n", "", "\n"));
  }

  private static String row(Setting setting) {
    String choices =
        setting.choices().isEmpty() ? "" : " One of " + String.join(", ", setting.choices()) + ".";
    return "| `"
        + setting.key()
        + "` | "
        + (setting.value().isEmpty() ? "none" : setting.value())
        + " | "
        + (setting.label() + ". " + setting.help() + choices).replace("|", "\\|")
        + " |";
  }
}
