package org.spectraprep.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.spi.ReadRequest;
import org.spectraprep.io.text.AxisClues;
import org.spectraprep.io.text.Cells;
import org.spectraprep.io.text.Dialect;
import org.spectraprep.io.text.NumberSyntax;
import org.spectraprep.io.text.Preamble;
import org.spectraprep.io.text.TextLine;
import org.spectraprep.io.text.TextSample;
import org.spectraprep.spectra.DataException;

/**
 * What the first lines of a text file show: where its table starts, its columns and their headings.
 */
public final class TableShape {

  private static final int MAX_HEADING_ROWS = 4;
  private static final int MAX_UNHEADED = 3;

  private final Dialect dialect;
  private final int width;
  private final int[] numeric;
  private final int[] words;
  private final List<TextLine> body;
  private final List<List<String>> headings = new ArrayList<>();
  private final Preamble preamble;
  private final boolean legacy;
  private final List<String> lineAbove;

  public TableShape(ReadRequest request) throws IOException {
    List<TextLine> sample = TextSample.of(request);
    dialect = Dialect.detect(sample, request.options().decimal());
    Cells cells = new Cells(dialect.separator(), NumberSyntax.ANY);
    cells.split(dialect.rows().get(0));
    int[] wordCounts = new int[cells.count()];
    BitSet filled = new BitSet();
    for (TextLine row : dialect.rows()) {
      cells.split(row);
      for (int c = 0; c < wordCounts.length; c++) {
        wordCounts[c] += cells.isWord(c) ? 1 : 0;
        filled.set(c, filled.get(c) || !cells.isEmpty(c));
      }
    }
    markHeaded(sample, cells, filled);
    width = filled.length();
    // Empty columns are margins or doubled separators; in a wide table they are missing spectra.
    IntFunction<Boolean> kept =
        c -> filled.get(c) || (c > filled.nextSetBit(0) && filled.cardinality() > 4);
    words =
        IntStream.range(0, width).filter(c -> 2 * wordCounts[c] > dialect.rows().size()).toArray();
    numeric =
        IntStream.range(0, width)
            .filter(c -> kept.apply(c) && Arrays.binarySearch(words, c) < 0)
            .toArray();
    int first = 0;
    while (first < sample.size() && !isRow(cells, sample.get(first))) {
      first++;
    }
    if (first == sample.size()) {
      throw new DataException("It holds no table of numbers. Export the spectra as text or ENVI.");
    }
    body =
        sample.subList(first, sample.size()).stream()
            .filter(line -> isRow(cells, line))
            .limit(TextSample.MIN_LINES)
            .toList();
    readHeadings(sample.subList(0, first), cells, request);
    reorder();
    preamble = new Preamble(sample.subList(0, first).stream().map(TextLine::text).toList());
    legacy = sample.stream().anyMatch(TextLine::isLegacy);
    cells.split(sample.get(Math.max(0, first - 1)));
    lineAbove = cells.texts();
  }

  Dialect dialect() {
    return dialect;
  }

  /** The cells in a row. */
  int width() {
    return width;
  }

  /** How many columns hold numbers. Other classes count only these. */
  public int columns() {
    return numeric.length;
  }

  int cellOf(int column) {
    return numeric[column];
  }

  boolean hasLabels() {
    return words.length > 0;
  }

  boolean startsWithLabel() {
    return hasLabels() && words[0] < numeric[0];
  }

  /** The words of a row, as one label. */
  String label(Cells row) {
    return words.length == 0
        ? ""
        : Arrays.stream(words).mapToObj(row::text).collect(Collectors.joining(" ")).strip();
  }

  /** The first few rows. */
  List<TextLine> firstRows() {
    return body;
  }

  Preamble preamble() {
    return preamble;
  }

  /** Whether some of its text was taken to be Windows-1252. */
  boolean isLegacy() {
    return legacy;
  }

  /** The rows of headings from the top down, each with one entry to a column. */
  List<List<String>> headings() {
    return headings;
  }

  /** Headings above only the first columns, as "X;Y" above coordinates; empty ones if none. */
  List<String> leadingNames(int count) {
    return lineAbove.size() == count
            && lineAbove.stream().anyMatch(name -> Positions.isCoordinate(name, "x"))
        ? lineAbove
        : Collections.nCopies(count, "");
  }

  /**
   * The rows of headings that give x, y and any z of each column; none unless x and y are there.
   */
  List<List<String>> coordinateRows() {
    return coordinateRow("x").isEmpty() || coordinateRow("y").isEmpty()
        ? List.of()
        : Stream.of("x", "y", "z").flatMap(name -> coordinateRow(name).stream()).toList();
  }

  private Optional<List<String>> coordinateRow(String coordinate) {
    return headings.stream()
        .filter(row -> Positions.isCoordinate(row.get(0), coordinate))
        .filter(
            row ->
                row.stream()
                    .skip(1)
                    .allMatch(cell -> Double.isFinite(dialect.syntax().parse(cell))))
        .findFirst();
  }

  /** All that stands above a column, such as its name and its unit. */
  String heading(int column) {
    return headings.stream().map(row -> row.get(column)).collect(Collectors.joining(" ")).strip();
  }

  boolean isRow(Cells cells, TextLine line) {
    cells.split(line);
    return cells.count() >= width
        && cells.used() <= width
        && Arrays.stream(numeric).noneMatch(cells::isWord)
        && Arrays.stream(numeric).anyMatch(cells::isNumber);
  }

  /** A column that has a heading counts even if it is empty. */
  private void markHeaded(List<TextLine> sample, Cells cells, BitSet filled) {
    int above = sample.indexOf(dialect.rows().get(0)) - 1;
    if (above >= 0 && dialect.separator() != Cells.BLANKS) {
      cells.split(sample.get(above));
      if (cells.count() == rawCount()
          && cells.numbers() == 0
          && filled.stream().skip(1).noneMatch(cells::isEmpty)
          && !Preamble.isEntry(sample.get(above).text(), cells.count())) {
        IntStream.range(0, cells.count()).filter(cells::isWord).forEach(filled::set);
      }
    }
  }

  private void reorder() {
    int[] order =
        ColumnOrder.of(
            headings.stream()
                .filter(row -> row.stream().limit(1).anyMatch(name -> !name.isEmpty()))
                .findFirst()
                .orElse(List.of()));
    if (order.length == numeric.length) {
      System.arraycopy(
          Arrays.stream(order).map(c -> numeric[c]).toArray(), 0, numeric, 0, order.length);
      headings.replaceAll(row -> Arrays.stream(order).mapToObj(row::get).toList());
    }
  }

  private void readHeadings(List<TextLine> above, Cells cells, ReadRequest request) {
    for (int i = above.size() - 1; i >= 0 && headings.size() < MAX_HEADING_ROWS; i--) {
      cells.split(above.get(i));
      String text = above.get(i).text();
      if (cells.used() == 0 || text.matches("[\\s#=*_,;|+-]*")) {
        continue;
      }
      if (i == above.size() - 1 && isSpoiltRow(cells)) {
        throw TableRows.badRow(this, cells);
      }
      Optional<List<String>> aligned =
          Preamble.isEntry(text, width) ? Optional.empty() : aligned(cells, text);
      if (cells.isNumber(numeric[0])
          && !startsWithLabel()
          && !isAxisBeforeNames(cells)
          && (cells.numbers() == cells.used() ? aligned.isEmpty() : cells.used() == width)) {
        if (cells.numbers() < cells.used()) {
          throw TableRows.badRow(this, cells);
        }
        request.note(
            "Line "
                + cells.lineNumber()
                + " does not have the "
                + width
                + " cells of the table's rows, and was left out.");
      }
      if (aligned.isPresent()) {
        headings.add(0, aligned.get());
      } else if (!headings.isEmpty() || !(cells.isComment() || startsWithLabel())) {
        return;
      }
    }
  }

  /** A first row with a stray word in its first number would pass for a heading. */
  private boolean isSpoiltRow(Cells cells) {
    return cells.used() == width
        && !cells.isComment()
        && cells.isWord(numeric[0])
        && cells.numbers() == numeric.length - 1
        && cells.text(numeric[0]).matches(".{0,20}(\\d[.,]\\d|\\d{3})\\d*");
  }

  /** Orange and Quasar put the coordinates and classes after the channels. */
  private static boolean isAxisBeforeNames(Cells cells) {
    double[] leading =
        IntStream.range(0, cells.count())
            .takeWhile(cells::isNumber)
            .mapToDouble(cells::number)
            .toArray();
    return leading.length == cells.numbers()
        && leading.length < cells.used()
        && AxisClues.isSmooth(leading);
  }

  /** The line as one heading to a column, if it can be read so. */
  private Optional<List<String>> aligned(Cells cells, String text) {
    List<String> names = new ArrayList<>(cells.texts());
    names.replaceAll(name -> name.replaceFirst("^#+\\s*(?=\\D|$)", ""));
    if (dialect.separator() == Cells.BLANKS && names.size() != width) {
      List<String> columns =
          List.of(text.replaceFirst("^\\s*#+", "").strip().split("\\s*\\t\\s*|\\s{2,}"));
      names =
          columns.size() == width
              ? columns
              : List.of(String.join(" ", names).strip().split("(?<!(?i:raman))\\s+(?![(\\[])"));
    }
    List<String> filled = names.stream().filter(name -> !name.isEmpty()).toList();
    int lacking = width - names.size();
    if (lacking == 0
        || (lacking < 0
            && names.size() <= cells.count()
            && filled.size() > width
            && cells.count() == rawCount())) {
      return Optional.of(Arrays.stream(numeric).mapToObj(names::get).toList());
    }
    if (filled.size() == numeric.length) {
      return Optional.of(filled);
    }
    // An axis may leave out the cells above the coordinates, and R the one above the row names.
    boolean isAxis =
        filled.size() > 4
            && cells.numbers() == filled.size()
            && AxisClues.isOrdered(filled.stream().mapToDouble(dialect.syntax()::parse).toArray());
    int unheaded = numeric.length - filled.size();
    return unheaded > 0
            && (isAxis
                ? unheaded <= MAX_UNHEADED
                : unheaded == 1
                    && filled.size() > 1
                    && cells.numbers() == 0
                    && text.startsWith("\"")
                    && cells.count() < width)
        ? Optional.of(
            Stream.concat(Collections.nCopies(unheaded, "").stream(), filled.stream()).toList())
        : Optional.empty();
  }

  private int rawCount() {
    Cells cells = dialect.cells();
    cells.split(dialect.rows().get(0));
    return cells.count();
  }
}
