package org.spectraprep.io.spi;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Require;

/**
 * What the user says about a file where the file itself does not.
 *
 * @param item the graph, variable, block or column, by name or number from 1; empty for the usual
 *     one
 * @param encoding the character set of text; empty to detect it
 * @param unit the unit of the axis; empty for the file's own
 * @param laser the excitation wavelength in nm; 0 for the file's own
 * @param resample whether the spectra of a folder are interpolated onto the axis of its first
 */
public record ReadOptions(
    String item,
    Layout layout,
    Decimal decimal,
    String encoding,
    String unit,
    double laser,
    boolean resample,
    Folding folding) {
  public static final ReadOptions AUTOMATIC =
      new ReadOptions("", Layout.AUTO, Decimal.AUTO, "", "", 0, false, Folding.NONE);

  /** The options that only some formats have a use for. */
  public enum Key {
    ITEM,
    LAYOUT,
    DECIMAL,
    ENCODING,
    RESAMPLE
  }

  /** How spectra lie in a table or an array. A bare table has no axis. */
  public enum Layout {
    AUTO,
    COLUMNS,
    ROWS,
    LONG,
    BARE_COLUMNS,
    BARE_ROWS
  }

  /** The decimal mark of text. */
  public enum Decimal {
    AUTO,
    POINT,
    COMMA
  }

  public ReadOptions {
    Require.nonNegative("laser", laser);
    if (!encoding.isEmpty()
        && !(encoding.matches("[A-Za-z0-9][\\w+:.-]*")
            && java.nio.charset.Charset.isSupported(encoding))) {
      throw new ParameterException(
          "encoding must be a character set such as UTF-8, windows-1251 or Shift_JIS, but is '"
              + encoding
              + "'.");
    }
  }

  public ReadOptions withItem(String value) {
    return new ReadOptions(value, layout, decimal, encoding, unit, laser, resample, folding);
  }

  /** Those of the format's options that are not left to the reader. */
  public List<Key> given() {
    return Arrays.stream(Key.values())
        .filter(
            key ->
                switch (key) {
                  case ITEM -> !item.isEmpty();
                  case LAYOUT -> layout != Layout.AUTO;
                  case DECIMAL -> decimal != Decimal.AUTO;
                  case ENCODING -> !encoding.isEmpty();
                  case RESAMPLE -> resample;
                })
        .toList();
  }

  public void requireArrayLayout() {
    if (layout == Layout.LONG) {
      throw ReadErrors.ambiguous(
          "The layout long is for text, but this is an array. Choose columns or rows.");
    }
  }
}
