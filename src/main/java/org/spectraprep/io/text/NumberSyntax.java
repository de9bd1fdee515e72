package org.spectraprep.io.text;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.bytes.Encodings;
import org.spectraprep.io.spi.ReadErrors;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.spectra.Numbers;

/**
 * How a file writes its numbers. Plain ones are parsed in place, as a map has a hundred million.
 */
public final class NumberSyntax {
  /** Takes either mark, to find the numbers of a file before its mark is known. */
  public static final NumberSyntax ANY = new NumberSyntax('.', ',', true);

  public static final NumberSyntax POINT = of('.', false);

  private static final int LONGEST = 64;
  private static final int MAX_DIGITS = 18;
  private static final long EXACT_MANTISSA = 1L << 53;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)#?n/?a|[+-]?nan(\\(\\w*\\))?|null|none|missing|[?.]|-{1,3}|#(num|div/0|value)!|#nv|-?1[.,]#(qnan|ind)0*");
  private static final Pattern INFINITE =
      Pattern.compile("(?i)[+-]?(inf(inity)?|\u221E|1[.,]#inf0*)");
  private static final Pattern ACCOUNTING =
      Pattern.compile("^(?:\\((\\d+[.,]\\d+)\\)|(\\d+[.,]\\d+)-)$");
  private static final Pattern SPACED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u2019\u00A0\u202F]\\d{3})+([.,]\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  private final char mark;
  private final char otherMark;
  private final boolean grouped;

  private NumberSyntax(char mark, char otherMark, boolean grouped) {
    this.mark = mark;
    this.otherMark = otherMark;
    this.grouped = grouped;
  }

  /** In grouped numbers the other mark may part the thousands. */
  static NumberSyntax of(char mark, boolean grouped) {
    return new NumberSyntax(mark, mark, grouped);
  }

  /** The syntax that the option names, or else that these numbers show. */
  static NumberSyntax detect(Stream<String> numbers, ReadOptions.Decimal decimal) {
    if (decimal != ReadOptions.Decimal.AUTO) {
      return of(decimal == ReadOptions.Decimal.COMMA ? ',' : '.', true);
    }
    int pointLead = 0;
    boolean grouped = false;
    Map<Character, String> doubtful = new HashMap<>();
    for (String number : (Iterable<String>) numbers::iterator) {
      int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
      if (last < 0) {
        continue;
      }
      char found = number.charAt(last);
      boolean both = number.indexOf('.') >= 0 && number.indexOf(',') >= 0;
      boolean repeated = number.indexOf(found) < last;
      if (!both && !repeated && number.length() - last == 4 && GROUPED.matcher(number).matches()) {
        doubtful.putIfAbsent(found, number);
      } else {
        grouped |= both || repeated;
        pointLead += (found == '.') != repeated ? 1 : -1;
      }
    }
    if (pointLead == 0 && doubtful.containsKey(',')) {
      throw ReadErrors.ambiguous(
          "The comma in "
              + ReadErrors.quoted(doubtful.getOrDefault(',', ""))
              + " may mark decimals or thousands. Set the option decimal=comma or decimal=point.");
    }
    return of(pointLead < 0 ? ',' : '.', grouped);
  }

  public static boolean isMissing(String text) {
    return text.length() < LONGEST && MISSING.matcher(text).matches();
  }

  /** NaN unless it is a number. */
  public double parse(String text) {
    return parse(
        new TextLine(text.toCharArray(), 0, text.length(), 0, false), 0, text.length(), true);
  }

  /** NaN unless it is a number. One that need not be exact is still far finer than a float. */
  double parse(TextLine line, int from, int to, boolean exact) {
    char[] chars = line.chars();
    int i = from < to && (chars[from] == '-' || chars[from] == '+') ? from + 1 : from;
    long mantissa = 0;
    int significant = 0;
    int exponent = 0;
    boolean anyDigit = false;
    boolean fraction = false;
    for (; i < to; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9') {
        anyDigit = true;
        if (significant < MAX_DIGITS) {
          mantissa = 10 * mantissa + (c - '0');
          significant += mantissa > 0 ? 1 : 0;
          exponent -= fraction ? 1 : 0;
        } else if (!fraction) {
          exponent++;
        }
      } else if (!fraction && (c == mark || c == otherMark) && (c == '.' || i + 1 < to)) {
        fraction = true;
      } else {
        break;
      }
    }
    exponent += i < to ? exponent(chars, i, to) : 0;
    if (!anyDigit || Math.abs(exponent) >= POWERS.length || (exact && mantissa > EXACT_MANTISSA)) {
      return to == from || to - from > LONGEST ? Double.NaN : unusual(line.text(from, to));
    }
    double size =
        exponent < 0 ? (double) mantissa / POWERS[-exponent] : (double) mantissa * POWERS[exponent];
    return chars[from] == '-' ? -size : size;
  }

  /** Far out of range unless the characters are an exponent. */
  private static int exponent(char[] chars, int from, int to) {
    int invalid = 1 << 28;
    int i =
        from + 1 < to && (chars[from + 1] == '-' || chars[from + 1] == '+') ? from + 2 : from + 1;
    if ((chars[from] != 'e' && chars[from] != 'E') || i >= to || to - i > 4) {
      return invalid;
    }
    int value = 0;
    for (; i < to; i++) {
      if (chars[i] < '0' || chars[i] > '9') {
        return invalid;
      }
      value = 10 * value + chars[i] - '0';
    }
    return chars[from + 1] == '-' ? -value : value;
  }

  private double unusual(String cell) {
    String text = Cells.trim(cell);
    if (!Encodings.isAscii(text)) {
      // East Asian keyboards type full-width digits.
      text =
          text.replace('\u2212', '-')
              .chars()
              .mapToObj(c -> Character.toString(c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c))
              .collect(Collectors.joining());
    }
    text = ACCOUNTING.matcher(text).replaceFirst("-$1$2");
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (SPACED.matcher(text).matches()) {
      text = text.replaceAll("[^\\d.,+-]", "");
    }
    Matcher groups = GROUPED.matcher(text);
    if (grouped && groups.matches() && (mark != otherMark || groups.group(1).charAt(0) != mark)) {
      text = text.replace(groups.group(1), "");
    }
    if (text.endsWith(",") || (mark == ',' && text.contains("."))) {
      return Double.NaN;
    }
    // Fortran writes the exponent of a double with a D.
    text = text.replace(otherMark, '.').replace("D+", "E+").replace("D-", "E-");
    return Numbers.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
  }
}
