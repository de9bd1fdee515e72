package org.spectraprep.io.jcamp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.UnitNames;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * One table of a JCAMP-DX file.
 *
 * @param labels the labelled values above it, by upper-case label without punctuation
 * @param form how its lines are laid out, such as {@code (X++(Y..Y))}
 */
record JcampBlock(Map<String, String> labels, String form, List<String> lines) {
  private static final int MAX_POINTS = 1 << 22;
  private static final Pattern PAGE_FORM = Pattern.compile("\\((\\w)(?:\\+\\+\\()?(\\w)");

  /** A page of n-tuples, whose labels list one value for each variable. */
  static JcampBlock ofPage(Map<String, String> labels, String form, List<String> lines) {
    Matcher variables = PAGE_FORM.matcher(form);
    List<String> symbols =
        List.of(labels.getOrDefault("SYMBOL", "").toUpperCase(Locale.ROOT).split("\\s*,\\s*", -1));
    if (!variables.lookingAt()
        || !symbols.contains(variables.group(1))
        || !symbols.contains(variables.group(2))) {
      throw ReadErrors.damaged("a page names variables that it does not list");
    }
    Map<String, String> own = new HashMap<>(labels);
    Map.of(
            "FIRSTX", "FIRST", "LASTX", "LAST", "XFACTOR", "FACTOR", "XUNITS", "UNITS", "NPOINTS",
            "VARDIM", "YFACTOR", "FACTOR", "YUNITS", "UNITS")
        .forEach(
            (label, list) -> {
              String[] entries = labels.getOrDefault(list, "").split(",", -1);
              int index = symbols.indexOf(variables.group(label.startsWith("Y") ? 2 : 1));
              own.putIfAbsent(label, index < entries.length ? entries[index].strip() : "");
            });
    own.put("TITLE", labels.getOrDefault("PAGE", ""));
    return new JcampBlock(own, form, lines);
  }

  String get(String label) {
    return labels.getOrDefault(label, "");
  }

  String line(String label) {
    return get(label).replace('\n', ' ');
  }

  Curve decode(ReadRequest request) {
    double[] x;
    double[] y;
    if (form.contains("++")) {
      double points = number("NPOINTS");
      if (points < 1 || points > MAX_POINTS) {
        throw ReadErrors.damaged("its NPOINTS is not from 1 to " + MAX_POINTS);
      }
      y = checked(JcampTable.decode(lines, (int) points), request);
      x = Axis.even(number("FIRSTX"), number("LASTX"), y.length, "").values();
    } else {
      double[] pairs = pairs();
      double factor = factor("XFACTOR");
      x = IntStream.range(0, pairs.length / 2).mapToDouble(i -> factor * pairs[2 * i]).toArray();
      y = IntStream.range(0, pairs.length / 2).mapToDouble(i -> pairs[2 * i + 1]).toArray();
    }
    double factor = factor("YFACTOR");
    return new Curve(new Axis(x, unit()), Arrays.stream(y).map(value -> factor * value).toArray());
  }

  /** The values from FIRSTX to LASTX, as the X at the start of each line confirms. */
  private double[] checked(JcampTable table, ReadRequest request) {
    double[] values = table.values();
    double first = number("FIRSTX") / factor("XFACTOR");
    double last = number("LASTX") / factor("XFACTOR");
    double step = (last - first) / Math.max(1, values.length - 1);
    if (table.firstMisfit(first, step).isEmpty()) {
      return values;
    }
    if (table.firstMisfit(last, -step).isEmpty()) {
      request.note(
          "Its lines run from LASTX to FIRSTX; each value was placed by the X of its line.");
      return IntStream.range(0, values.length)
          .mapToDouble(i -> values[values.length - 1 - i])
          .toArray();
    }
    JcampTable.LineStart top = table.starts().get(0);
    JcampTable.LineStart bottom = table.starts().get(table.starts().size() - 1);
    double ownStep = (bottom.x() - top.x()) / Math.max(1, bottom.index() - top.index());
    Optional<JcampTable.LineStart> misfit = table.firstMisfit(top.x(), ownStep);
    if (misfit.isPresent()) {
      throw ReadErrors.damaged(
          "the line that starts with "
              + Numbers.text(table.firstMisfit(first, step).orElse(misfit.get()).x())
              + " does not lie there on the axis from FIRSTX to LASTX");
    }
    request.note(
        "The X of its lines are on another scale than its FIRSTX and LASTX, which were taken for the axis. Check the axis.");
    return values;
  }

  /** A spectrum on its axis. */
  record Curve(Axis axis, double[] values) {}

  private double[] pairs() {
    if (!form.matches("\\(\\w\\w(\\.\\.\\w\\w)?\\).*")) {
      throw new DataException(
          "Its table has the form "
              + ReadErrors.quoted(form)
              + ", which is not a spectrum. Export it as XYDATA.");
    }
    // Ocean Optics writes one pair to a line, with the decimal mark of its locale.
    boolean commas =
        lines.stream()
                .allMatch(line -> line.matches("[+-]?\\d++,\\d++,?[\\s;]++[+-]?\\d++,\\d++;?"))
            && (get("FIRSTX") + get("LASTX")).contains(",");
    double[] numbers =
        lines.stream()
            .flatMap(Pattern.compile(commas ? ",?[\\s;]+" : "[\\s,;]+")::splitAsStream)
            .filter(word -> !word.isEmpty())
            .mapToDouble(
                word -> {
                  double value = NumberSyntax.ANY.parse(word);
                  if (Double.isNaN(value) && !word.equals("?")) {
                    throw ReadErrors.damaged(ReadErrors.quoted(word) + " stands among its numbers");
                  }
                  return value;
                })
            .toArray();
    if (numbers.length % 2 != 0
        || (!get("NPOINTS").isEmpty() && numbers.length != 2 * number("NPOINTS"))) {
      throw ReadErrors.damaged(
          "its " + numbers.length + " numbers are not the pairs that its NPOINTS announces");
    }
    return numbers;
  }

  private String unit() {
    String stated = line("XUNITS");
    return stated.matches("(?i)arbitrary.*")
        ? ""
        : AxisClues.unit(stated).isEmpty() ? UnitNames.ofAxis(stated) : AxisClues.unit(stated);
  }

  private double factor(String label) {
    return get(label).isEmpty() ? 1 : number(label);
  }

  private double number(String label) {
    double value =
        NumberSyntax.ANY.parse(
            get(label).lines().findFirst().orElse("").replaceFirst("\\s+(?=[eE])", ""));
    if (!Double.isFinite(value)) {
      throw ReadErrors.damaged("it has no number for " + label);
    }
    return value;
  }
}
