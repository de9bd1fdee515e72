package org.spectraprep.io.envi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Numbers;

/**
 * The {@code key = value} text beside an ENVI data file; a value in braces may span lines.
 *
 * @param unclosed the first key whose brace is never closed; empty if there is none
 */
public record EnviHeader(String text, Map<String, String> entries, String unclosed) {
  /** Real headers have a few dozen keys, and a list has one item to a band or a spectrum. */
  private static final int MAX_KEYS = 10_000;

  private static final int MAX_ITEMS = 1 << 20;
  private static final Pattern KEY =
      Pattern.compile("^[ \\t]*+([^=;\\r\\n]++)=[ \\t]*+(\\s*+\\{)?", Pattern.MULTILINE);
  private static final Pattern REST_OF_LINE = Pattern.compile("[^\\r\\n]*+");
  private static final Pattern COMMENT = Pattern.compile("^[ \\t]*+;.*+", Pattern.MULTILINE);
  private static final Pattern ITEM = Pattern.compile("[^,]++");
  private static final Pattern WORD = Pattern.compile("[^,\\s]++");

  /** One pass over the text, however its braces fall. */
  public static EnviHeader parse(String text) {
    String plain = COMMENT.matcher(text).replaceAll("");
    Map<String, String> entries = new HashMap<>();
    String unclosed = "";
    int lastClosing = plain.lastIndexOf('}');
    Matcher key = KEY.matcher(plain);
    Matcher rest = REST_OF_LINE.matcher(plain);
    for (int at = 0; at < plain.length() && key.find(at); ) {
      String name = key.group(1).strip().toLowerCase(Locale.ROOT);
      boolean braced = key.group(2) != null;
      rest.find(key.end());
      int end = braced && key.end() <= lastClosing ? plain.indexOf('}', key.end()) : rest.end();
      String value = plain.substring(key.end(), end).strip();
      if (unclosed.isEmpty() && braced && (end > lastClosing || swallowsAList(name, value))) {
        unclosed = name;
      }
      // Our own metadata, with a line to a label, has a reader of its own.
      if (!name.startsWith("spectraprep.")) {
        entries.put(name, value);
      }
      if (entries.size() > MAX_KEYS) {
        throw new DataException(
            "Its header has more than the limit of "
                + MAX_KEYS
                + " keys. Check that it is the right file.");
      }
      at = end;
    }
    return new EnviHeader(text, entries, unclosed);
  }

  /** Whether the closing brace was that of a later key. A description may quote other settings. */
  private static boolean swallowsAList(String name, String value) {
    return KEY.matcher(value)
        .results()
        .anyMatch(
            inner ->
                inner.group(2) != null
                    && (!name.equals("description")
                        || inner.group(1).strip().equalsIgnoreCase("wavelength")));
  }

  static String joined(double... values) {
    return Arrays.stream(values).mapToObj(Numbers::text).collect(Collectors.joining(", "));
  }

  public String get(String key) {
    return entries.getOrDefault(key, "");
  }

  boolean isLibrary() {
    return get("file type").toLowerCase(Locale.ROOT).contains("spectral library");
  }

  List<String> list(String key) {
    return split(key, ITEM);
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

  /** The items of a list that are numbers, without any words among them. */
  double[] numbers(String key) {
    List<String> words = split(key, WORD);
    return (words.stream().allMatch(Numbers::isNumber) ? words : list(key))
        .stream().filter(Numbers::isNumber).mapToDouble(Double::parseDouble).toArray();
  }

  private List<String> split(String key, Pattern item) {
    List<String> items =
        item.matcher(get(key))
            .results()
            .map(found -> found.group().strip())
            .filter(found -> !found.isEmpty())
            .limit(MAX_ITEMS + 1L)
            .toList();
    if (items.size() > MAX_ITEMS) {
      throw new DataException(
          "Its list '"
              + key
              + "' has more than the limit of "
              + MAX_ITEMS
              + " items. Correct the header.");
    }
    return items;
  }
}
