package org.spectraprep.spectra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** A plain or scientific decimal number. */
  public static final String PATTERN = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";

  private static final Pattern NUMBER = Pattern.compile(PATTERN);

  private Numbers() {}

  /** Short text that parses back to exactly this value: 1e6, 0.01, 1430.8. */
  public static String text(double value) {
    return Double.isFinite(value) ? compact(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** Text for people, rounded to this many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? compact(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /** Stricter than Java's parser, which also takes "1d", "NaN" and hexadecimal. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static String compact(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    if (stripped.scale() > -5 && exponent > -5) {
      return stripped.toPlainString();
    }
    return stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
