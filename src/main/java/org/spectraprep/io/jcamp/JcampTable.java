package org.spectraprep.io.jcamp;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.text.NumberSyntax;

/**
 * Decodes the {@code (X++(Y..Y))} lines of JCAMP-DX: plain, packed, squeezed, differenced and with
 * counts of duplicates.
 */
final class JcampTable {
  private static final String MANTISSA = "(?:\\d++\\.?\\d*+|\\.\\d++)";
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?" + MANTISSA + "(?:[eE][+-]?\\d++)?|\\S");
  private static final Pattern COMPRESSED =
      Pattern.compile(
          "[+-]?" + MANTISSA + "(?:(?<=\\.\\d{0,20})[eE][+-]\\d++)?|[@%A-Za-s]\\d*+\\.?\\d*+|\\S");
  private static final Pattern SIGN_OF_COMPRESSION =
      Pattern.compile("[@%A-DF-Za-df-s]|^\\s*\\d+[Ee]\\d*([Ee]\\d*)*\\s*$");
  private static final String SQUEEZED = "ihgfedcba@ABCDEFGHI";
  private static final String DIFFERENCES = "rqponmlkj%JKLMNOPQR";
  private static final String DUPLICATES = "STUVWXYZs";

  private final int expected;
  private double[] values = new double[256];
  private int count;
  private double last;
  private double step;
  private boolean differencing;

  private JcampTable(int expected) {
    this.expected = expected;
  }

  /** The y values, before their factor. */
  static double[] decode(List<String> lines, int expected) {
    // An E is either an exponent or a squeezed 5; the other letters tell which.
    Pattern tokens =
        lines.stream().anyMatch(line -> SIGN_OF_COMPRESSION.matcher(line).find())
            ? COMPRESSED
            : PLAIN;
    JcampTable table = new JcampTable(expected);
    for (String line : lines) {
      table.addLine(
          tokens
              .matcher(line.replace(',', ' ').replace(';', ' '))
              .results()
              .skip(1)
              .map(java.util.regex.MatchResult::group)
              .toList());
    }
    if (table.count != expected) {
      throw ReadErrors.damaged(
          "it holds " + table.count + " values, but its NPOINTS is " + expected);
    }
    return Arrays.copyOf(table.values, expected);
  }

  private void addLine(List<String> tokens) {
    // A line that follows a difference starts with the last value again, as a check.
    boolean checking = differencing;
    for (String token : tokens) {
      char lead = token.charAt(0);
      if (DUPLICATES.indexOf(lead) >= 0) {
        for (double n = signed(DUPLICATES.indexOf(lead) + 1, token); n > 1; n--) {
          add(last + step);
        }
      } else if (DIFFERENCES.indexOf(lead) >= 0) {
        step = signed(DIFFERENCES.indexOf(lead) - 9, token);
        differencing = true;
        add(last + step);
      } else {
        addAbsolute(token, checking);
      }
      checking = false;
    }
  }

  private void addAbsolute(String token, boolean checking) {
    int squeezed = SQUEEZED.indexOf(token.charAt(0));
    double value = squeezed >= 0 ? signed(squeezed - 9, token) : NumberSyntax.POINT.parse(token);
    if (Double.isNaN(value) && !token.equals("?")) {
      throw ReadErrors.damaged(ReadErrors.quoted(token) + " stands among its numbers");
    }
    step = 0;
    differencing = false;
    if (!checking) {
      add(value);
    } else if (Math.abs(value - last) > 1e-9 * Math.abs(last) + 1e-6
        && !(count == expected && value == 0)) {
      // Some programs write 0 for the very last check.
      throw ReadErrors.damaged("the check after value " + count + " fails");
    }
  }

  /** The number whose first digit, with the sign, a letter stands for. */
  private static double signed(int digit, String token) {
    return Math.copySign(Double.parseDouble(Math.abs(digit) + token.substring(1)), digit);
  }

  private void add(double value) {
    if (count == expected) {
      throw ReadErrors.damaged("it holds more values than its NPOINTS of " + expected);
    }
    values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
    values[count++] = value;
    last = value;
  }
}
