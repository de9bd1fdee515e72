package org.spectraprep.methods.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.testing.Shared;

/** Holds the fit of each shape, and its sd, to what lmfit returned for the same spectra. */
class PeaksAgainstLmfitTest {
  private static final Path CASES = Path.of("src/test/resources/reference/peaks");

  /** In sd. The solver stops when a further step would be this short. */
  private static final double TOLERANCE = 0.05;

  @ParameterizedTest
  @ValueSource(strings = {"lorentz", "gauss", "pseudo-voigt", "breit-wigner-fano"})
  void valuesAndTheirSdMatch(String shape) {
    Analysis fit =
        Analysis.of(
            "analyze.peaks peaks=1588,1612 range=1520-1680 shape=" + shape,
            SpectraFiles.open(CASES.resolve(shape + ".csv")));
    List<Map<String, String>> expected = Shared.table(CASES.resolve(shape + ".lmfit.tsv"));
    assertThat(fit.get("misfit")).hasSameSizeAs(expected);
    for (int p = 0; p < expected.size(); p++) {
      Map<String, String> row = expected.get(p);
      for (Map.Entry<String, String> cell : row.entrySet()) {
        String name = cell.getKey();
        double wanted = Double.parseDouble(cell.getValue());
        var actual = assertThat(fit.get(name)[p]).as("%s of spectrum %d", name, p);
        if (name.endsWith("_sd")) {
          actual.isCloseTo(wanted, withinPercentage(1));
        } else {
          actual.isCloseTo(wanted, within(TOLERANCE * Double.parseDouble(row.get(name + "_sd"))));
        }
      }
    }
  }
}
