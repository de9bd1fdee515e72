package org.spectraprep.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.commands.Manual;
import org.spectraprep.commands.Procedure;
import org.spectraprep.commands.StepCommand;

/** A recipe in the words of a paper's methods section. */
public final class MethodsParagraph {
  private MethodsParagraph() {}

  /**
   * Names every step in order with all its parameters, says where each departs from its source, and
   * lists each source once.
   */
  public static String of(Recipe recipe, String version) {
    List<String> sources = new ArrayList<>();
    List<String> steps = new ArrayList<>();
    List<String> sentences = new ArrayList<>();
    for (StepCommand command : recipe.job().commands()) {
      Method method = Catalog.find(command.id());
      String citation = method.manual().citation();

      if (!citation.isEmpty() && !command.departures().isEmpty()) {
        sentences.add(
            " "
                + method.title()
                + " departed from "
                + cite(citation, sources)
                + " in that "
                + String.join("; ", command.departures())
                + ".");
      }
      steps.add(
          method.title()
              + details(method, command)
              + (citation.isEmpty() ? "" : " " + cite(citation, sources)));
      for (Procedure procedure : command.procedures()) {
        String sentence = procedure.sentence();
        for (String source : procedure.sources()) {
          sentence = sentence.replaceFirst("\\[#]", cite(source, sources));
        }
        sentences.add(" " + sentence);
      }
    }
    return "Spectra were processed with SpectraPrep "
        + version
        + (steps.size() == 1 ? " using " : " in this order: ")
        + String.join("; ", steps)
        + "."
        + sentences.stream().distinct().collect(Collectors.joining())
        + IntStream.range(0, sources.size())
            .mapToObj(i -> (i == 0 ? "\n" : "") + "\n[" + (i + 1) + "] " + sources.get(i) + ".")
            .collect(Collectors.joining());
  }

  private static String cite(String source, List<String> sources) {
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return "[" + (sources.indexOf(source) + 1) + "]";
  }

  private static String details(Method method, StepCommand command) {
    Stream<String> values =
        command.settings().stream()
            .filter(setting -> !setting.value().isEmpty())
            .map(setting -> setting.key() + " = " + setting.value());
    // A reader must not take our version of a method for the published one.
    Stream<String> caveat =
        method.manual().basis() == Manual.Basis.RECONSTRUCTED
            ? Stream.of("as reconstructed in SpectraPrep")
            : Stream.empty();
    String details = Stream.concat(caveat, values).collect(Collectors.joining(", "));
    return details.isEmpty() ? "" : " (" + details + ")";
  }
}
