package org.spectraprep.io.spi;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.spectra.Numbers;
import org.spectraprep.spectra.Version;

/** Metadata as {@code spectraprep.key = value} lines, for a TIFF's Info and an ENVI header. */
public final class StoredMetadata {
  private static final int FORMAT = 1;
  private static final String PREFIX = "spectraprep.";
  private static final Pattern LINE =
      Pattern.compile("^spectraprep\\.([\\w.]+) *= ?([^\\r\\n]*)", Pattern.MULTILINE);
  private static final Pattern ESCAPED = Pattern.compile("%(?:u([0-9A-F]{4})|([0-9A-F]{2}))");
  private static final Pattern SPECIAL = Pattern.compile("[%{}\\r\\n]");

  private StoredMetadata() {}

  public static String write(Metadata metadata) {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("format", Integer.toString(FORMAT));
    entries.put("version", Version.CURRENT);
    entries.put("unit", metadata.valueUnit());
    entries.put("laser", Double.isNaN(metadata.laser()) ? "" : Numbers.text(metadata.laser()));
    entries.values().removeIf(String::isEmpty);
    putList(entries, "step.", metadata.history());
    putList(entries, "label.", metadata.labels());
    StringBuilder text = new StringBuilder();
    entries.forEach(
        (key, value) ->
            text.append(PREFIX).append(key).append(" = ").append(escape(value)).append('\n'));
    return text.toString();
  }

  /** As {@link #write}, in the Latin-1 that alone survives ImageJ's own opening of a TIFF. */
  public static String writeForImage(Metadata metadata) {
    return write(metadata)
        .chars()
        .mapToObj(c -> c <= 0xFF ? Character.toString(c) : String.format(Locale.ROOT, "%%u%04X", c))
        .collect(Collectors.joining());
  }

  /**
   * Adds to {@code known} whatever the text holds. Labels are dropped if a crop has outdated them.
   */
  public static Metadata read(String text, Metadata known, int pixels) {
    Map<String, String> entries = new HashMap<>();
    LINE.matcher(text)
        .results()
        .forEach(line -> entries.put(line.group(1), unescape(line.group(2))));
    if (!entries.getOrDefault("format", "1").strip().equals(Integer.toString(FORMAT))) {
      throw new DataException(
          "It was saved by a newer SpectraPrep ("
              + entries.get("version")
              + "). Update the plugin to open it.");
    }
    String laser = entries.getOrDefault("laser", "").strip();
    List<String> labels = list(entries, "label.");
    return new Metadata(
        known.name(),
        entries.getOrDefault("unit", known.valueUnit()),
        Numbers.isNumber(laser) ? Double.parseDouble(laser) : known.laser(),
        list(entries, "step."),
        labels.size() == pixels ? labels : known.labels());
  }

  private static void putList(Map<String, String> entries, String prefix, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      entries.put(prefix + (i + 1), values.get(i));
    }
  }

  private static List<String> list(Map<String, String> entries, String prefix) {
    return IntStream.rangeClosed(1, entries.size())
        .mapToObj(i -> prefix + i)
        .takeWhile(entries::containsKey)
        .map(entries::get)
        .toList();
  }

  private static String escape(String value) {
    return SPECIAL
        .matcher(value)
        .replaceAll(found -> String.format(Locale.ROOT, "%%%02X", (int) found.group().charAt(0)));
  }

  private static String unescape(String value) {
    return ESCAPED
        .matcher(value)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Character.toString(
                        Integer.parseInt(
                            Objects.requireNonNullElse(found.group(1), found.group(2)), 16))));
  }
}
