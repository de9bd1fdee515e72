package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

/** Holds each method to what an independent implementation returned on real spectra. */
class ReferenceCasesTest {
  @TestFactory
  Stream<DynamicTest> matchesTheIndependentImplementation() {
    return Shared.table("reference/cases.tsv").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("step"), () -> check(row)));
  }

  private static void check(Map<String, String> row) {
    Cube expected = SpectraFiles.open(Shared.path("reference/" + row.get("expected")));
    Cube actual =
        Runs.run(row.get("step"), SpectraFiles.open(Shared.path("reference/" + row.get("input"))))
            .cube();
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
