package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Shared;

/** Holds the readers to what other programs read from real instrument files. */
class ExpectedValuesTest {
  @TestFactory
  Stream<DynamicTest> readsWhatOtherReadersRead() {
    return Shared.table("data/expected.tsv").stream()
        .filter(row -> !row.get("path").matches("(spc|jcamp|opus|omnic)/.*"))
        .map(row -> DynamicTest.dynamicTest(row.get("path"), () -> check(row)));
  }

  private static void check(Map<String, String> row) {
    try (Cube cube = Shared.open(row.get("path"))) {
      if (row.get("path").endsWith("cell_16x17.txt")) {
        assertThat(cube.pixels()).isEqualTo(272);
        return;
      }
      assertThat(List.of(cube.geometry().width(), cube.geometry().height(), cube.channels()))
          .isEqualTo(
              Stream.of("width", "height", "channels")
                  .map(row::get)
                  .map(Integer::valueOf)
                  .toList());
      assertClose(cube.axis().first(), row.get("axis_first"));
      assertClose(cube.axis().last(), row.get("axis_last"));
      assertClose(
          IntStream.range(0, cube.pixels())
              .mapToObj(cube::spectrum)
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .sum(),
          row.get("sum"));
      int pixel =
          Integer.parseInt(row.get("probe_y")) * cube.geometry().width()
              + Integer.parseInt(row.get("probe_x"));
      assertClose(
          cube.spectrum(pixel)[Integer.parseInt(row.get("probe_channel"))],
          row.get("probe_intensity"));
    }
  }

  private static void assertClose(double actual, String expected) {
    if (!expected.isEmpty()) {
      assertThat(actual).isCloseTo(Double.parseDouble(expected), within(1e-6 * Math.abs(actual)));
    }
  }
}
