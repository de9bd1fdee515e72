package org.spectraprep.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;

/** The real files and reference values beside the checkout. Tests that need them skip without. */
public final class Shared {
  private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

  private Shared() {}

  public static Path path(String relative) {
    Path path = ROOT.resolve(relative);
    assumeTrue(Files.exists(path), "../shared/" + relative + " is absent");
    return path;
  }

  public static Cube open(String dataFile) {
    return SpectraFiles.open(path("data/" + dataFile));
  }

  /**
   * The tests made from the rows of a table. Without the table, one test that is skipped: Maven
   * reports nothing of a factory that is skipped itself.
   */
  public static Stream<DynamicTest> cases(
      String relative, Function<Stream<Map<String, String>>, Stream<DynamicTest>> tests) {
    return Files.exists(ROOT.resolve(relative))
        ? tests.apply(table(relative).stream())
        : Stream.of(DynamicTest.dynamicTest("all of " + relative, () -> path(relative)));
  }

  public static List<Map<String, String>> table(String relative) {
    return table(path(relative));
  }

  /** The rows of a tab-separated table, by heading. */
  public static List<Map<String, String>> table(Path file) {
    try {
      List<String> lines = Files.readAllLines(file);
      String[] headings = lines.get(0).split("\t");
      return lines.stream()
          .skip(1)
          .map(
              line -> {
                String[] cells = line.split("\t", -1);
                Map<String, String> row = new LinkedHashMap<>();
                IntStream.range(0, headings.length)
                    .forEach(i -> row.put(headings[i], i < cells.length ? cells[i] : ""));
                return row;
              })
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
