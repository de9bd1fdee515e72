package org.spectraprep.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import org.spectraprep.testing.Runs;

/** What users stored with the first release opens whole and replays. */
class StoredFilesTest {
  private static Cube open(String name) {
    return SpectraFiles.open(FormatOne.FOLDER.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cleaned.tif", "cleaned.hdr", "cleaned.npy", "cleaned.csv"})
  void opensWithItsValuesAxisAndGeometry(String name) throws IOException {
    try (Cube cube = open(name)) {
      assertThat(Runs.values(cube)).isDeepEqualTo(FormatOne.values());
      assertThat(cube.axis()).isEqualTo(new Axis(FormatOne.axis(), Axis.WAVENUMBER));
      assertThat(cube.geometry())
          .isEqualTo(Geometry.of(3, 2, new Scale(0.5, 0.5, 0, 0, Scale.MICROMETER)));
    }
  }

  /** A CSV holds no laser and no steps. */
  @ParameterizedTest
  @ValueSource(strings = {"cleaned.tif", "cleaned.hdr", "cleaned.npy"})
  void opensWithItsLaserAndStepsWhichReplay(String name) throws IOException {
    try (Cube cube = open(name)) {
      assertThat(cube.metadata().laser()).isEqualTo(785);
      assertThat(cube.metadata().history()).isEqualTo(FormatOne.STEPS);
      assertReplays(Recipe.parse(String.join("\n", cube.metadata().history())));
    }
  }

  @Test
  void theRawMapKeepsItsIntensityUnit() {
    try (Cube raw = open("raw.tif")) {
      assertThat(raw.metadata().valueUnit()).isEqualTo("counts");
    }
  }

  @Test
  void theRecipeReplays() throws IOException {
    assertReplays(Recipe.read(FormatOne.FOLDER.resolve("recipe.txt")));
  }

  private static void assertReplays(Recipe recipe) throws IOException {
    try (Cube raw = open("raw.tif");
        Result result = recipe.run(raw)) {
      FormatOne.assertReplayed(result.cube());
    }
  }
}
