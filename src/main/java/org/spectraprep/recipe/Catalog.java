package org.spectraprep.recipe;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;
import org.spectraprep.commands.StepCommand;
import org.spectraprep.spectra.ParameterException;

/** Every method, from the index that SciJava writes at compile time. */
public final class Catalog {
  private static final List<Method> METHODS = load();

  private Catalog() {}

  /** By stage, then by id. */
  public static List<Method> methods() {
    return METHODS;
  }

  public static Method find(String id) {
    return METHODS.stream()
        .filter(method -> method.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(() -> unknown(id));
  }

  private static ParameterException unknown(String id) {
    String lower = id.toLowerCase(Locale.ROOT);
    String name = lower.substring(lower.indexOf('.') + 1);
    List<String> similar =
        METHODS.stream()
            .map(Method::id)
            .filter(
                known ->
                    !name.isEmpty()
                        && known.contains(name.substring(0, Math.min(3, name.length()))))
            .limit(4)
            .toList();
    return new ParameterException(
        "There is no step '"
            + id
            + "'. "
            + (similar.isEmpty() ? "" : "Similar: " + String.join(", ", similar) + ". ")
            + "The command 'methods' and the method reference list them all.");
  }

  private static List<Method> load() {
    Map<String, Method> methods = new TreeMap<>();
    for (IndexItem<Plugin> item : Index.load(Plugin.class, Catalog.class.getClassLoader())) {
      if (item.className().startsWith(StepCommand.class.getPackageName() + ".")) {
        Plugin plugin = item.annotation();
        methods.put(
            plugin.name(),
            new Method(plugin.name(), plugin.label(), plugin.description(), item.className()));
      }
    }
    return methods.values().stream().sorted(Comparator.comparing(Method::group)).toList();
  }
}
