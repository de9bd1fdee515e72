package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.testing.Runs;

class PenalizedBaselinesTest {
  @ParameterizedTest
  @CsvSource({
    "baseline.arpls, 0.004",
    "baseline.aspls, 0.005",
    "baseline.erpls, 0.005",
    "baseline.asls, 0.03",
    "baseline.airpls, 0.03"
  })
  void findsAKnownBaseline(String step, double bound) {
    assertThat(Runs.benchError(step)).isLessThan(bound);
  }

  @ParameterizedTest
  @CsvSource({
    "baseline.arpls, 0.004",
    "baseline.aspls, 0.005",
    "baseline.asls, 0.03",
    "baseline.airpls, 0.03"
  })
  void aDeadEndChannelDoesNotBendTheFit(String step, double bound) {
    Truth truth = PlainSpectra.bench(0.01, 1);
    double[] spectrum = truth.measured();
    spectrum[0] = 0;
    assertThat(Vectors.rmse(Runs.removed(step, spectrum), truth.baseline())).isLessThan(bound);
  }

  @Test
  void fitsFromAboveWhenBandsPointDown() {
    Truth truth = PlainSpectra.bench(0.01, 1);
    double[] transmittance = Arrays.stream(truth.measured()).map(v -> 5 - v).toArray();
    double[] top = Arrays.stream(truth.baseline()).map(v -> 5 - v).toArray();
    assertThat(Vectors.rmse(Runs.removed("baseline.arpls side=above", transmittance), top))
        .isLessThan(0.004);
  }

  @Test
  void aRecordWorksOnAPlainArrayAndRefusesMissingValues() {
    Truth truth = PlainSpectra.bench(0.01, 1);
    ArPls method = new ArPls(1e6, Convergence.DEFAULT);
    assertThat(Vectors.rmse(method.estimate(truth.measured()), truth.baseline())).isLessThan(0.004);
    assertThatThrownBy(() -> method.apply(new double[] {1, 2, Double.NaN, 4, 5, 6}))
        .hasMessageContaining("missing values");
  }
}
