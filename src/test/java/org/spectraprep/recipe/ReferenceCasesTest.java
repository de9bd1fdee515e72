package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

/**
 * Holds each method to what an independent implementation returned. The tolerance is a share of the
 * expected spectrum's range, and the margin the channels left out at each end.
 */
class ReferenceCasesTest {
  private static final Path SIMULATED = Path.of("src/test/resources/reference");

  @TestFactory
  Stream<DynamicTest> matchesOnSimulatedSpectra() {
    return tests(SIMULATED, Shared.table(SIMULATED.resolve("cases.tsv")).stream());
  }

  @TestFactory
  Stream<DynamicTest> matchesOnRealSpectra() {
    return Shared.cases("reference/cases.tsv", rows -> tests(Shared.path("reference"), rows));
  }

  private static Stream<DynamicTest> tests(Path folder, Stream<Map<String, String>> rows) {
    return rows.map(row -> DynamicTest.dynamicTest(row.get("step"), () -> check(folder, row)));
  }

  private static void check(Path folder, Map<String, String> row) {
    Cube expected = SpectraFiles.open(folder.resolve(row.get("expected")));
    Cube actual =
        Runs.run(row.get("step"), SpectraFiles.open(folder.resolve(row.get("input")))).cube();
    assertThat(actual.pixels()).isEqualTo(expected.pixels());
    int margin = Integer.parseInt(row.get("margin"));
    int end = expected.channels() - margin;
    for (int p = 0; p < expected.pixels(); p++) {
      double[] wanted = Arrays.copyOfRange(expected.spectrum(p), margin, end);
      double error =
          Runs.largestDifference(Arrays.copyOfRange(actual.spectrum(p), margin, end), wanted);
      assertThat(error / Runs.range(wanted))
          .as("%s, spectrum %d", row.get("step"), p)
          .isLessThanOrEqualTo(Double.parseDouble(row.get("tolerance")));
    }
  }
}
