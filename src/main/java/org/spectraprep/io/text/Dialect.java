package org.spectraprep.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectraprep.io.spi.ReadOptions;
import org.spectraprep.spectra.DataException;

/**
 * The separator and the number syntax of a table.
 *
 * @param rows the lines of the sample that are typical rows
 */
public record Dialect(char separator, NumberSyntax syntax, List<TextLine> rows) {
  /** In order of trust: a tab is seldom anything but a separator, and a comma often is. */
  private static final String SEPARATORS = "\t;| ,";

  private static final int MAX_JUDGED = 300_000;

  private record Trial(char separator, List<TextLine> rows, long numbers, boolean splits) {}

  public static Dialect detect(List<TextLine> sample, ReadOptions.Decimal decimal) {
    boolean commaIsMark =
        decimal == ReadOptions.Decimal.COMMA
            && sample.stream().noneMatch(line -> line.contains('"'));
    List<Trial> trials =
        SEPARATORS
            .chars()
            .filter(
                c ->
                    c == Cells.BLANKS
                        || (!(c == ',' && commaIsMark)
                            && sample.stream().anyMatch(line -> line.contains((char) c))))
            .mapToObj(c -> attempt(sample, (char) c))
            .toList();
    Trial most = Collections.max(trials, Comparator.comparingLong(Trial::numbers));
    if (most.numbers() == 0) {
      throw new DataException(
          "It holds no table of numbers, and is in no other format that SpectraPrep reads. Export the spectra as text or ENVI.");
    }
    Trial best =
        trials.stream()
            .filter(
                trial ->
                    trial.splits()
                        && trial.numbers() * (trial.separator() == Cells.BLANKS ? 1 : 2)
                            >= most.numbers())
            .findFirst()
            .orElse(most);
    Cells cells = new Cells(best.separator(), NumberSyntax.ANY);
    Stream<String> numbers =
        best.rows().stream()
            .flatMap(
                row -> {
                  cells.split(row);
                  return IntStream.range(0, cells.count())
                      .filter(cells::isNumber)
                      .mapToObj(cells::text)
                      .toList()
                      .stream();
                });
    return new Dialect(
        best.separator(), NumberSyntax.detect(numbers.limit(MAX_JUDGED), decimal), best.rows());
  }

  public Cells cells() {
    return new Cells(separator, syntax);
  }

  /** Finds the cell count whose lines hold the most numbers. */
  private static Trial attempt(List<TextLine> sample, char separator) {
    Cells cells = new Cells(separator, NumberSyntax.ANY);
    Map<Integer, List<TextLine>> rows = new HashMap<>();
    Map<Integer, Long> numbers = new TreeMap<>(Comparator.reverseOrder());
    for (TextLine line : sample) {
      cells.split(line);
      int found = cells.numbers();
      long words =
          found == 0 || found == cells.count()
              ? 0
              : IntStream.range(0, cells.count()).filter(cells::isWord).count();
      if (found > 0 && (words == 0 || (found >= 2 && found >= words))) {
        rows.computeIfAbsent(cells.count(), count -> new ArrayList<>()).add(line);
        numbers.merge(cells.count(), (long) found, Long::sum);
      }
    }
    return numbers.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            best ->
                new Trial(
                    separator,
                    rows.getOrDefault(best.getKey(), List.of()),
                    best.getValue(),
                    best.getKey() > 1))
        .orElse(new Trial(separator, List.of(), 0, false));
  }
}
