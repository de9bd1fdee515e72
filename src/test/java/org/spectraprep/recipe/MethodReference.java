package org.spectraprep.recipe;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.options.Setting;

/** The pages of docs/methods: an index, and one page for each stage. */
final class MethodReference {
  static final Path FOLDER = Path.of("docs", "methods");

  private static final String GENERATED =
      "<!-- Generated from the commands; see ../adding-a-method.md. -->\n";

  private MethodReference() {}

  static Map<Path, String> pages() {
    Map<Group, List<Method>> stages =
        Catalog.methods().stream()
            .collect(Collectors.groupingBy(Method::group, TreeMap::new, Collectors.toList()));
    Map<Path, String> pages = new LinkedHashMap<>();
    pages.put(FOLDER.resolve("README.md"), index(stages));
    stages.forEach(
        (group, methods) -> pages.put(FOLDER.resolve(name(group)), page(group, methods)));
    return pages;
  }

  private static String name(Group group) {
    return group.prefix() + ".md";
  }

  private static String anchor(Method method) {
    return "#" + method.id().replace(".", "");
  }

  private static String index(Map<Group, List<Method>> stages) {
    StringBuilder text = new StringBuilder(GENERATED);
    text.append("# Method reference\n\n")
        .append("Every step, by stage. To choose among them, see")
        .append(" [Which method when](../which-method.md).\n\n")
        .append("| Basis | Meaning |\n|---|---|\n");
    for (Manual.Basis basis : Manual.Basis.values()) {
      text.append(row(word(basis), basis.sentence())).append('\n');
    }
    stages.forEach(
        (group, methods) -> {
          text.append("\n## [" + group.title() + "](" + name(group) + ")\n\n")
              .append("| Step | In the menu | What it does | Basis |\n|---|---|---|---|\n");
          for (Method method : methods) {
            String link = "[" + method.id() + "](" + name(group) + anchor(method) + ")";
            text.append(row(link, method.title(), method.summary(), word(method.manual().basis())))
                .append('\n');
          }
        });
    return text.toString();
  }

  private static String word(Manual.Basis basis) {
    return basis.name().toLowerCase(Locale.ROOT);
  }

  private static String page(Group group, List<Method> methods) {
    return GENERATED
        + "# Method reference: "
        + group.title()
        + "\n\nThe [index](README.md#"
        + group.title().toLowerCase(Locale.ROOT).replace(' ', '-')
        + ") lists all methods in a line each."
        + (MethodPlots.has(methods.get(0)) ? " " + MethodPlots.CAPTION : "")
        + "\n"
        + methods.stream().map(MethodReference::entry).collect(Collectors.joining());
  }

  private static String entry(Method method) {
    Manual manual = method.manual();
    List<Setting> settings = method.newCommand().settings();
    String keys =
        settings.isEmpty()
            ? ""
            : "| Key | In the dialog | Default | Meaning |\n|---|---|---|---|\n"
                + settings.stream().map(MethodReference::key).collect(Collectors.joining("\n"));
    return Stream.of(
            "\n## " + method.id(),
            method.summary(),
            MethodPlots.has(method) ? picture(method) : "",
            "Menu: "
                + GeneratedFiles.menuPath(method, " > ")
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

  private static String picture(Method method) {
    String path = FOLDER.relativize(MethodPlots.file(method)).toString().replace('\\', '/');
    return "![" + method.title() + " on a simulated spectrum](" + path + ")";
  }

  private static String key(Setting setting) {
    String choices =
        setting.choices().isEmpty() ? "" : " One of " + String.join(", ", setting.choices()) + ".";
    return row(
        "`" + setting.key() + "`",
        setting.label(),
        setting.value().isEmpty() ? "none" : setting.value(),
        setting.help() + choices);
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
