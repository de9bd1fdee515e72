package org.spectraprep.io.envi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/** The {@code key = value} text beside an ENVI data file; a value in braces may span lines. */
public record EnviHeader(String text, Map<String, String> entries) {
  private static final Pattern ENTRY =
      Pattern.compile(
          "^[ \\t]*+([^=;\\r\\n]++)=[ \\t]*+(?:\\s*+\\{([^}]*+)}|([^\\r\\n]*))", Pattern.MULTILINE);

  public static EnviHeader parse(String text) {
    Map<String, String> entries = new HashMap<>();
    ENTRY
        .matcher(text)
        .results()
        .forEach(
            entry ->
                entries.put(
                    entry.group(1).strip().toLowerCase(Locale.ROOT),
                    Objects.requireNonNullElse(entry.group(2), entry.group(3)).strip()));
    return new EnviHeader(text, entries);
  }

  static String joined(double... values) {
    return Arrays.stream(values).mapToObj(Numbers::text).collect(Collectors.joining(", "));
  }

  public String get(String key) {
    return entries.getOrDefault(key, "");
  }

  List<String> list(String key) {
    return get(key).isEmpty()
        ? List.of()
        : Arrays.stream(get(key).split(",", -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
  }

  int count(String key) {
    if (!get(key).matches("\\d{1,9}")) {
      throw new DataException(
          "Its header needs a whole number for '"
              + key
              + "', but has "
              + ReadErrors.quoted(get(key))
              + ". Correct that line.");
    }
    return Integer.parseInt(get(key));
  }

  int count(String key, int otherwise) {
    return get(key).isEmpty() ? otherwise : count(key);
  }

  /** The numbers of a list, without any words among them. */
  double[] numbers(String key) {
    return list(key).stream().filter(Numbers::isNumber).mapToDouble(Double::parseDouble).toArray();
  }
}
