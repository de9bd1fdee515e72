package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.testing.Runs;

class PenalizedFamilyTest {
  @ParameterizedTest
  @CsvSource({
    "baseline.iarpls, 0.01",
    "baseline.brpls, 0.005",
    "baseline.drpls, 0.005",
    "baseline.iasls, 0.04",
    "baseline.iairpls, 0.02",
    "'baseline.wpls regions=1-175,225-360,465-630,670-790,850-1000', 0.003"
  })
  void findsAKnownBaseline(String step, double bound) {
    assertThat(Runs.benchError(step)).isLessThan(bound);
  }

  @Test
  void wplsSaysWhatIsMissing() {
    assertThatThrownBy(() -> Recipe.parse("baseline.wpls"))
        .hasMessageContaining("regions is missing");
    assertThatThrownBy(() -> Runs.corrected("baseline.wpls regions=3-3", new double[9]))
        .hasMessageContaining("two or more");
  }
}
