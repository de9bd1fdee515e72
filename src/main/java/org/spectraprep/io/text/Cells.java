package org.spectraprep.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectraprep.io.bytes.Encodings;

/** A line split at a separator, without copying it. One instance serves line after line. */
public final class Cells {
  /** As a separator, any run of blanks. */
  public static final char BLANKS = ' ';

  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\p{Z}\u200B\uFEFF]++|[\\s\\p{Z}\u200B]++$");

  private final char separator;
  private final NumberSyntax syntax;
  private TextLine line = new TextLine(new char[0], 0, 0, 0, false);
  private int[] bounds = new int[32];
  private int count;

  public Cells(char separator, NumberSyntax syntax) {
    this.separator = separator;
    this.syntax = syntax;
  }

  /** Also strips the no-break spaces that spreadsheets leave. */
  public static String trim(String text) {
    return Encodings.isAscii(text) ? text.strip() : PADDING.matcher(text).replaceAll("");
  }

  public void split(TextLine value) {
    line = value;
    count = 0;
    char[] chars = line.chars();
    int end = line.end();
    for (int i = line.start(); i <= end; i++) {
      while (i < end && chars[i] <= ' ' && (separator == BLANKS || chars[i] != separator)) {
        i++;
      }
      if (i == end && separator == BLANKS) {
        return;
      }
      int from = i;
      int quoteEnd = i < end && chars[i] == '"' ? closingQuote(i) : -1;
      i = cellEnd(Math.max(i, quoteEnd));
      int to = i;
      while (to > from && chars[to - 1] <= ' ') {
        to--;
      }
      int inset = quoteEnd == to - 1 && quoteEnd > from ? 1 : 0;
      add(from + inset, to - inset);
    }
  }

  public int count() {
    return count;
  }

  public int lineNumber() {
    return line.number();
  }

  /** The count without empty cells at the end. */
  public int used() {
    int used = count;
    while (used > 0 && isEmpty(used - 1)) {
      used--;
    }
    return used;
  }

  public boolean isEmpty(int cell) {
    return cell >= count || bounds[2 * cell] == bounds[2 * cell + 1];
  }

  public String text(int cell) {
    return isEmpty(cell)
        ? ""
        : trim(line.text(bounds[2 * cell], bounds[2 * cell + 1])).replace("\"\"", "\"");
  }

  public List<String> texts() {
    return IntStream.range(0, used()).mapToObj(this::text).toList();
  }

  /** NaN unless the cell is a number. */
  public double number(int cell) {
    return number(cell, true);
  }

  public double number(int cell, boolean exact) {
    return cell >= count
        ? Double.NaN
        : syntax.parse(line, bounds[2 * cell], bounds[2 * cell + 1], exact);
  }

  public boolean isNumber(int cell) {
    return !Double.isNaN(number(cell, false));
  }

  /** Neither a number, nor empty, nor a word for a missing value. */
  public boolean isWord(int cell) {
    if (isEmpty(cell) || isNumber(cell)) {
      return false;
    }
    String text = text(cell);
    return !text.isEmpty() && !NumberSyntax.isMissing(text);
  }

  public int numbers() {
    return (int) IntStream.range(0, count).filter(this::isNumber).count();
  }

  public boolean isComment() {
    if (isEmpty(0)) {
      return false;
    }
    char first = line.chars()[bounds[0]];
    return (first == '#'
            || first == '%'
            || first == '!'
            || first == ';'
            || (first == '/' && text(0).startsWith("//")))
        && isWord(0);
  }

  private int cellEnd(int from) {
    char[] chars = line.chars();
    int i = from;
    while (i < line.end() && (separator == BLANKS ? chars[i] > ' ' : chars[i] != separator)) {
      i++;
    }
    return i;
  }

  private int closingQuote(int opening) {
    char[] chars = line.chars();
    for (int i = opening + 1; i < line.end(); i++) {
      if (chars[i] == '"') {
        if (i + 1 == line.end() || chars[i + 1] != '"') {
          return i;
        }
        i++;
      }
    }
    return -1;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count + 1] = to;
    count++;
  }
}
