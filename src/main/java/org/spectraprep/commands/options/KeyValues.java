package org.spectraprep.commands.options;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectraprep.spectra.ParameterException;

/** Options as ImageJ writes them: {@code key=value key=[with spaces] flag}. */
public final class KeyValues {
  private static final Pattern OPTION =
      Pattern.compile(
          "\\s*([^\\s=]+)(?:=(?:\\[(.*?)]|\"([^\"]*)\"|([^\\s\\[\"]\\S*|)))?(?:\\s+|$)");

  private KeyValues() {}

  /** The keys in lower case and in order; one that stands alone has no value. */
  public static Map<String, Optional<String>> parse(String text) {
    Map<String, Optional<String>> options = new LinkedHashMap<>();
    String rest = text.strip();
    Matcher option = OPTION.matcher(rest);
    for (int at = 0; at < rest.length(); at = option.end()) {
      if (!option.region(at, rest.length()).lookingAt()) {
        throw new ParameterException(
            "Cannot read '"
                + rest.substring(at)
                + "'. Write key=value, or key=[a value with spaces].");
      }
      String key = option.group(1).toLowerCase(Locale.ROOT);
      if (options.put(
              key,
              Stream.of(option.group(2), option.group(3), option.group(4))
                  .filter(Objects::nonNull)
                  .findFirst())
          != null) {
        throw new ParameterException(key + " is given twice. Keep one.");
      }
    }
    return options;
  }

  public static String format(String key, String value) {
    if (value.matches("[^\\s\\[\"#][^\\s#]*")) {
      return key + "=" + value;
    }
    return value.matches(".*]\\s.*") ? key + "=\"" + value + "\"" : key + "=[" + value + "]";
  }
}
