package org.spectraprep.spectra;

/** Parameter checks that name the key the user typed. */
public final class Require {
  private Require() {}

  public static void finite(String key, double value) {
    that(Double.isFinite(value), key, "a finite number", value);
  }

  public static void positive(String key, double value) {
    that(value > 0 && Double.isFinite(value), key, "greater than 0", value);
  }

  public static void nonNegative(String key, double value) {
    that(value >= 0 && Double.isFinite(value), key, "0 or more", value);
  }

  /** Both limits are allowed. */
  public static void between(String key, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw refusal(key, "from " + Numbers.text(low) + " to " + Numbers.text(high), value);
    }
  }

  public static void fraction(String key, double value) {
    that(value > 0 && value < 1, key, "greater than 0 and less than 1", value);
  }

  public static void oddWindow(String key, int value) {
    that(value >= 3 && value % 2 == 1, key, "an odd number of channels, 3 or more", value);
  }

  /** Refuses with "key must be {@code expected}, but is {@code value}". */
  public static void that(boolean holds, String key, String expected, double value) {
    if (!holds) {
      throw refusal(key, expected, value);
    }
  }

  private static ParameterException refusal(String key, String expected, double value) {
    return new ParameterException(
        key + " must be " + expected + ", but is " + Numbers.text(value) + ".");
  }
}
