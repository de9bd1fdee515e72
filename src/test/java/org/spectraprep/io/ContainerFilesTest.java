package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Scale;

/** HDF5 files and workbooks, as h5py and openpyxl write them. */
class ContainerFilesTest {
  private static final String FIRST_ROW = " / 3 0 2 4 / 103 100 102 104 / 203 200 202 204";
  private static final String MAP =
      "3x2: 400 410 420 430 cm-1"
          + FIRST_ROW
          + " / 303 300 302 304 / 403 400 402 404 / 503 500 502 504";

  @TempDir Path folder;

  private Opened open(String name, String options) throws IOException {
    return Opened.bytes(folder, InstrumentSamples.made(name), options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nexus", "scales", "names"})
  void followsWhatAFileSaysOfItsDimensions(String group) throws IOException {
    Opened opened = open("conventions.h5", "item=/" + group + "/data");
    assertThat(opened.summary()).isEqualTo(MAP);
    assertThat(opened.scale()).isEqualTo(new Scale(2, 5, 10, -5, Scale.MICROMETER));
    assertThat(opened.cube().metadata().laser()).isEqualTo(532);
  }

  @ParameterizedTest
  @ValueSource(strings = {"big_endian", "checked", "lzf", "half"})
  void readsEveryKindOfStorage(String dataset) throws IOException {
    assertThat(open("storage.h5", "item=" + dataset).summary()).isEqualTo(MAP);
  }

  @Test
  void saysWhatItLeavesOutOrCannotUnpack() throws IOException {
    Opened unfinished = open("storage.h5", "item=unfinished");
    assertThat(unfinished.summary()).contains(FIRST_ROW + " / NaN NaN NaN NaN");
    assertThat(unfinished.allNotes()).contains("never written", "/elsewhere lies in another file");
    assertThatThrownBy(() -> open("storage.h5", "item=scaled"))
        .hasMessageContainingAll("filter 6", "gzip");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed", "appended", "free"})
  void readsTheNewerIndexesOfChunks(String dataset) throws IOException {
    assertThat(open("indexes.h5", "item=" + dataset).summary()).isEqualTo(MAP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sideways", "roomy", "fixed_gap", "appended_gap"})
  void refusesAnIndexWhoseChunksWouldBeMisplaced(String dataset) {
    assertThatThrownBy(() -> open("indexes.h5", "item=" + dataset))
        .hasMessageContainingAll("HDF5 1.10", "default settings");
  }

  @ParameterizedTest
  @CsvSource({"green, 932, 532", "red, 1185, 785", "bare, 400, NaN"})
  void eachMeasurementKeepsItsOwnAxisAndLaser(String group, double first, Double laser)
      throws IOException {
    Cube cube = open("collection.h5", "item=" + group + "/spectra").cube();
    assertThat(cube.axis().first()).isEqualTo(first);
    assertThat(Double.valueOf(cube.metadata().laser())).isEqualTo(laser);
  }

  @Test
  void packedValuesAndAxesAreUnpacked() throws IOException {
    assertThat(open("collection.h5", "item=packed/spectra").summary())
        .isEqualTo("3x1: 400 410 420 430 cm-1" + FIRST_ROW.replace("100", "NaN"));
  }

  @Test
  void aLabelledMapIsFoundAmongWhatIsNoSpectrum() throws IOException {
    Opened opened = open("collection.h5", "");
    assertThat(opened.summary()).isEqualTo(MAP.replace("cm-1", "nm"));
    assertThat(opened.allNotes()).contains("The group /models/", "left out: /records");
  }

  @Test
  void theLargestDatasetIsTheUsualOneAndItsLayersComeFirst() throws IOException {
    Cube volume = open("storage.h5", "").cube();
    assertThat(volume.geometry().layers()).isEqualTo(2);
    assertThat(volume.spectrum(7)).containsExactly(1103, 1100, 1102, 1104);
  }

  @Test
  void aMatrixMayHoldItsOwnAxis() throws IOException {
    Cube cube = open("table.h5", "").cube();
    assertThat(cube.axis().last()).isEqualTo(510);
    assertThat(cube.pixels()).isEqualTo(2);
    assertThat(cube.spectrum(0)).startsWith(0, 1, 2, 0);
  }

  @Test
  void matlabVariablesKeepTheirNamesAndShapes() throws IOException {
    assertThat(open("map73.mat", "").allNotes())
        .contains("scan.cube (2 x 3 x 4)")
        .doesNotContain("title");
    assertThat(open("map73.mat", "item=runs{1}").summary())
        .isEqualTo("3x1: 400 410 420 430 cm-1" + FIRST_ROW);
  }

  @Test
  void aSheetIsReadByTheRulesForText() throws IOException {
    Opened typed = open("map.xlsx", "item=Typed");
    assertThat(typed.cube().axis()).isEqualTo(new Axis(new double[] {400, 410, 420, 430}, "cm-1"));
    assertThat(typed.cube().spectrum(0)).containsExactly(1.5, 2.5, Double.NaN, 1e-7f);
    assertThat(typed.cube().spectrum(1)).containsExactly(2, Double.NaN, 4, Double.NaN);
    assertThat(typed.cube().metadata().labels()).containsExactly("Würze \"a\"", "b");
    assertThat(typed.allNotes()).contains("no stored result");
    assertThat(open("map.xlsx", "item=Typed!b").cube().spectrum(0)).startsWith(2);
    assertThat(open("map.xlsx", "item=Typed!1").cube().pixels()).isEqualTo(2);
  }
}
