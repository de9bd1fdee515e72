package org.spectraprep.io.jcamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.spectra.DataException;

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

  /** The X that starts a line, before its factor, and the index of the value that it belongs to. */
  record LineStart(int index, double x) {}

  private final List<LineStart> starts = new ArrayList<>();

  private JcampTable(int expected) {
    this.expected = expected;
  }

  static JcampTable decode(List<String> lines, int expected) {
    // An E is either an exponent or a squeezed 5. The other letters tell which, or else the count.
    if (lines.stream().anyMatch(line -> SIGN_OF_COMPRESSION.matcher(line).find())) {
      return decode(lines, expected, COMPRESSED);
    }
    try {
      return decode(lines, expected, PLAIN);
    } catch (DataException asPlain) {
      if (lines.stream()
          .anyMatch(line -> line.matches(".*([eE][+-]|\\d[\\s,;]+[+-]?[\\d.]+[eE]).*"))) {
        throw asPlain;
      }
      return decode(lines, expected, COMPRESSED);
    }
  }

  private static JcampTable decode(List<String> lines, int expected, Pattern tokens) {
    JcampTable table = new JcampTable(expected);
    for (String line : lines) {
      List<String> words =
          tokens
              .matcher(line.replace(',', ' ').replace(';', ' '))
              .results()
              .map(MatchResult::group)
              .toList();
      if (words.size() > 1) {
        table.starts.add(
            new LineStart(
                table.count - (table.differencing ? 1 : 0),
                NumberSyntax.POINT.parse(words.get(0))));
        table.addLine(words.subList(1, words.size()));
      }
    }
    if (table.count != expected) {
      throw ReadErrors.damaged(
          "it holds " + table.count + " values, but its NPOINTS is " + expected);
    }
    return table;
  }

  /** The y values, before their factor. */
  double[] values() {
    return Arrays.copyOf(values, count);
  }

  List<LineStart> starts() {
    return starts;
  }

  /**
   * The first line that does not start where an even axis has it. Programs round X to a whole
   * number, and some give that of the next value, so both are allowed for.
   */
  Optional<LineStart> firstMisfit(double first, double step) {
    double rounding =
        starts.stream().allMatch(start -> start.x() == Math.rint(start.x())) ? 1 : 0.1;
    return starts.stream()
        .filter(
            start ->
                !(Math.abs(start.x() - first - start.index() * step)
                    <= 1.5 * Math.abs(step) + rounding))
        .findFirst();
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
