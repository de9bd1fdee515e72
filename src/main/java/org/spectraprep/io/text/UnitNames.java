package org.spectraprep.io.text;

import java.util.Locale;
import java.util.Map;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Scale;

/** The usual spelling of what instruments write in many ways. */
public final class UnitNames {
  private static final Map<String, Double> MICROMETERS =
      Map.of(
          "pm",
          1e-6,
          "Å",
          1e-4,
          "nm",
          1e-3,
          Scale.MICROMETER,
          1.0,
          "mm",
          1e3,
          "cm",
          1e4,
          "inch",
          25_400.0,
          "m",
          1e6);

  private UnitNames() {}

  /** NaN unless it is a unit of length. */
  public static double inMicrometers(String unit) {
    return MICROMETERS.getOrDefault(ofLength(unit), Double.NaN);
  }

  /** A length in another unit; NaN if the two differ and either is not known. */
  public static double converted(double length, String from, String to) {
    return ofLength(from).equals(ofLength(to))
        ? length
        : length * inMicrometers(from) / inMicrometers(to);
  }

  public static String ofAxis(String text) {
    String plain = Cells.trim(text).replace("\u00B9", "1").replaceAll("[\u207B\u2212\u00AF]", "-");
    String lower = plain.toLowerCase(Locale.ROOT);
    if (lower.matches("cm[ _]?1")) {
      return Axis.WAVENUMBER;
    }
    if (lower.matches("minutes?|min|seconds?|sec|pixels?")) {
      return lower.startsWith("m") ? "min" : lower.startsWith("s") ? "s" : "pixel";
    }
    String unit = Axis.canonicalUnit(plain);
    return unit.equals(plain) && !unit.equals(Axis.WAVENUMBER) ? ofLength(Cells.trim(text)) : unit;
  }

  public static String ofLength(String text) {
    return text.toLowerCase(Locale.ROOT)
            .matches("[u\u00B5\u03BC\uFFFD]m|microns?|micromet(er|re)s?")
        ? Scale.MICROMETER
        : text;
  }

  /** NaN for the zeros and codes that stand in for an unknown wavelength. */
  public static double laser(double nanometers) {
    return nanometers >= 100 && nanometers <= 20_000 ? nanometers : Double.NaN;
  }

  /** No scale unless the sizes and the unit are real. */
  public static Scale scale(
      double width, double height, double originX, double originY, String unit) {
    return width > 0
            && height > 0
            && Double.isFinite(width + height + originX + originY)
            && !unit.isEmpty()
        ? new Scale(width, height, originX, originY, ofLength(unit))
        : Scale.NONE;
  }
}
