package org.spectraprep.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectraprep.commands.options.KeyValues;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.simulation.MapKind;
import org.spectraprep.simulation.SimulatedMap;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;

class RecipesTest {
  @TempDir Path folder;

  static List<String> shipped() {
    return Recipes.SHIPPED;
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void aShippedRecipeRunsAndLeavesNoGaps(String name) {
    Cube map = new SimulatedMap(MapKind.CELLS, 6, 5, 400, 2).measured();
    assertThat(Arrays.stream(Recipes.find(name).run(map).cube().spectrum(7)))
        .allMatch(Double::isFinite);
  }

  @Test
  void aRecipeSurvivesAMacrosOptionWithBracketsInside() {
    Recipe recipe =
        Recipe.parse(
            "axis.set start=1 end=9 unit=[a; b c]\nbaseline.wpls regions=[1-2, 8-9]\nnormalize.l2");
    String option = KeyValues.format("recipe", Recipes.oneLine(recipe.lines())) + " removed";
    assertThat(Recipes.find(KeyValues.parse(option).get("recipe").orElseThrow()).lines())
        .isEqualTo(recipe.lines());
  }

  @Test
  void aSavedResultGivesBackItsRecipe() {
    Recipe recipe = Recipe.parse("baseline.arpls lambda=3e4\nnormalize.l2");
    Cube raw = new SimulatedMap(MapKind.CELLS, 2, 2, 60, 2).measured();
    SpectraFiles.save(recipe.run(raw).cube(), folder.resolve("done.tif"), false, Progress.NONE);
    SpectraFiles.save(raw, folder.resolve("raw.tif"), false, Progress.NONE);
    assertThat(Recipes.find(folder.resolve("done.tif").toString()).lines())
        .isEqualTo(recipe.lines());
    assertThatThrownBy(() -> Recipes.find(folder.resolve("raw.tif").toString()))
        .hasMessageContaining("records no steps");
    assertThatThrownBy(() -> Recipes.find("missing.txt")).hasMessageContaining("raman-mineral");
  }

  @Test
  void theParagraphGivesEveryParameterAndEachSourceOnce() {
    assertThat(
            MethodsParagraph.of(
                Recipe.parse("baseline.arpls lambda=3e4\nscatter.msc\nbaseline.arpls"), "1.2"))
        .startsWith(
            "Spectra were processed with SpectraPrep 1.2 in this order: Baseline arPLS (lambda = 30000,")
        .containsSubsequence(
            ") [1]; Scatter MSC",
            "[2]; Baseline arPLS (lambda = 1e6",
            ") [1].",
            "[1] Baek",
            "[2] Geladi")
        .containsOnlyOnce("10.1039/C4AN01061B");
  }
}
