package org.spectraprep.io.spi;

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
}
