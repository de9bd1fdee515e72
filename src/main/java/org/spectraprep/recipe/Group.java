package org.spectraprep.recipe;

import java.util.Locale;

/** The stages of preprocessing, in the order that they are usually run. An id starts with one. */
public enum Group {
  CLEAN("Automatic"),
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
    return valueOf(id.substring(0, id.indexOf('.')).toUpperCase(Locale.ROOT));
  }
}
