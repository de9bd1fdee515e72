package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.testing.Runs;

class RecipeTest {
  @Test
  void aSavedRecipeSpellsOutEveryParameterAndReadsBack() {
    Recipe recipe =
        Recipe.parse(
            "\uFEFFformat 1\r\n# spikes first\r\n\r\n  smooth.savgol WINDOW=9 # wider\r\naxis.crop regions=[1010-990, -50--20]\r\n");
    assertThat(recipe.text())
        .isEqualTo(
            "format 1\nsmooth.savgol window=9 order=3\naxis.crop regions=[1010-990, -50--20]\n");
    assertThat(Recipe.parse(recipe.text()).lines()).isEqualTo(recipe.lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "baseline.arpl | baseline.arpls",
        "baseline.arpls lam=1 | lambda",
        "baseline.arpls lambda | needs a value",
        "baseline.arpls lambda=1,5 | must be a number",
        "baseline.arpls lambda=1 lambda=2 | twice",
        "smooth.savgol window=7.5 | whole number",
        "smooth.savgol window=8 | odd",
        "baseline.arpls side=left | below, above",
        "axis.crop | regions is needed",
        "axis.set | start and end are needed",
        "axis.crop regions=[1-2 | Cannot read",
        "format 2 | Update SpectraPrep",
        "' ' | no steps"
      })
  void refusesWithTheCauseAndTheMend(String text, String message) {
    assertThatThrownBy(() -> Recipe.parse(text))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesTheLineOfAMistake() {
    assertThatThrownBy(() -> Recipe.parse("normalize.l2\n\nsmooth.savgol order=9"))
        .hasMessageStartingWith("Line 3: smooth.savgol: order");
  }

  @Test
  void equalsItsStepsRunOneByOneAndIsRecorded() {
    Cube map = new SimulatedMap(MapKind.TABLET, 30, 20, 128, 2).measured();
    Recipe recipe =
        Recipe.parse(
            "smooth.savgol\ndespike.nearest-neighbor\naxis.crop regions=500-1700\nscatter.msc\nbaseline.asls\nnormalize.l2");
    Cube stepwise = map;
    for (String line : recipe.lines()) {
      stepwise = Runs.run(line, stepwise).cube();
    }
    Cube whole = recipe.run(map).cube();
    assertThat(Runs.values(whole)).isDeepEqualTo(Runs.values(stepwise));
    assertThat(whole.metadata().history()).isEqualTo(recipe.lines());
  }
}
