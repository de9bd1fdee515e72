package org.spectraprep.recipe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of the files that follow from the commands. */
final class GeneratedFiles {
  private static final Path MENU = Path.of("plugins.config");
  private static final String MARKER = "# Generated from the commands";

  private GeneratedFiles() {}

  static Map<Path, String> all() throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    files.put(MENU, menu());
    files.putAll(MethodReference.pages());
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

  static String menuPath(Method method, String separator) {
    return Stream.of("Plugins", "SpectraPrep", submenu(method.group()), method.manual().family())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }

  /** ImageJ sorts submenus by name, so they are numbered to keep the order of the stages. */
  private static String submenu(Group group) {
    return group == Group.CLEAN ? "" : "Stage " + (group.ordinal() - 1) + ": " + group.title();
  }
}
