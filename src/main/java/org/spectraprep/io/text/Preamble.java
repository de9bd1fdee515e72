package org.spectraprep.io.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;

/** The {@code key = value} lines that instruments write above a table. */
public final class Preamble {
  private static final Pattern ENTRY =
      Pattern.compile("[#\\s\"]*+([^=:;,\\t]{1,80}+)[=:;,\\t][\\s\"=:;,]*+(.*)");
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("[+-]?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d+)?");
  private static final int LONGEST_ENTRY = 500;

  private final Map<String, String> entries = new LinkedHashMap<>();
  private final String text;

  public Preamble(List<String> lines) {
    List<String> brief =
        lines.stream()
            .map(line -> line.replaceFirst("(?<![\\s\",;])[\\s\",;]++$", ""))
            .filter(line -> line.length() < LONGEST_ENTRY)
            .toList();
    text = String.join("\n", brief).toLowerCase(Locale.ROOT);
    for (String line : brief) {
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        entries.putIfAbsent(
            entry.group(1).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""),
            entry.group(2).strip());
      }
    }
  }

  /** Whether the line is a setting or a marker, though it may have as many cells as the table. */
  public static boolean isEntry(String line, int width) {
    return line.startsWith(">>>")
        || line.startsWith("##")
        || line.startsWith("[Data]")
        || (width <= 3
            && AxisClues.rank(line.split("[\\t,;]", 2)[0]) == 0
            && line.matches(
                "[^\\t,;]*[=:]([\\t,; ].*|)|[^\\t,;]*[\\t,; ]\\s*[+-]?[\\d.,]+[\\t,; ]*"));
  }

  /**
   * The value of the first key that matches, or nothing. Keys keep only lower-case letters and
   * digits.
   */
  public String get(String keyPattern) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().matches(keyPattern))
        .map(Map.Entry::getValue)
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The number that a value starts with, or NaN. */
  double number(String keyPattern) {
    Matcher number = LEADING_NUMBER.matcher(get(keyPattern));
    return number.lookingAt() ? Double.parseDouble(number.group().replace(',', '.')) : Double.NaN;
  }

  public String axisUnit() {
    String stated = get("axisunit1|xaxisunits?|xunits?");
    if (!stated.isEmpty()) {
      return UnitNames.ofAxis(stated);
    }
    if (!get("xaxismode").isEmpty()) {
      return AxisClues.unit(get("xaxismode"));
    }
    if (text.contains("spectrasuite") || text.contains("ooibase")) {
      return Axis.NANOMETER;
    }
    // RRUFF gives its diffraction patterns the same header.
    return !get("rruffid").isEmpty() && get("cellparameters|diffractionsampledescription").isEmpty()
        ? Axis.WAVENUMBER
        : "";
  }

  public String lengthUnit() {
    return UnitNames.ofLength(get("axisunit2|scanunit"));
  }

  public Metadata addTo(Metadata metadata) {
    double laser = number("(laser|excitation|raman)(wavelength|line)?(nm)?");
    return metadata
        .withValueUnit(get("axisunit0|dataunit|yunits?"))
        .withLaser(UnitNames.laser(laser));
  }

  /** The map that a WITec header describes, if it has this many spectra. */
  public Optional<Geometry> witecMap(int count) {
    double width = number("sizex");
    double height = number("sizey");
    if (width < 1 || height < 1 || Math.floor(width) * Math.floor(height) != count) {
      return Optional.empty();
    }
    double across = number("scanwidth") / width;
    double down = height > 1 ? number("scanheight") / height : across;
    return Optional.of(
        Geometry.of((int) width, (int) height, UnitNames.scale(across, down, 0, 0, lengthUnit())));
  }
}
