package org.spectraprep.recipe;

import java.util.Locale;

/**
 * The stages of preprocessing, in the order that they are usually run. An id starts with one, but
 * for the conversions and those steps on the axis that belong among the first corrections.
 */
public enum Group {
  CLEAN("Automatic"),
  CORRECT("Corrections"),
  DESPIKE("Cosmic Rays"),
  BASELINE("Baseline"),
  SCATTER("Scatter"),
  NORMALIZE("Normalize"),
  SMOOTH("Smooth"),
  DERIVATIVE("Derivative"),
  CORRELATION("Correlation"),
  AXIS("Axis"),
  ANALYZE("Analyze");

  private final String title;

  Group(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** What ids start with, before the dot. */
  public String prefix() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Group of(String id) {
    if (id.matches("convert\\..*|axis\\.(trim|calibrate|align)")) {
      return CORRECT;
    }
    return valueOf(id.substring(0, id.indexOf('.')).toUpperCase(Locale.ROOT));
  }
}
