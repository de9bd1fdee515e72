package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Scale;
import org.spectraprep.testing.Shared;

/** What the formats of Horiba, PerkinElmer and the camera makers say besides their values. */
class InstrumentFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"LABSPEC, 532.1", "TRIVISTA, 385", "FSM, NaN", "HSPY, 532"})
  void keepsTheScaleAndTheLaser(SampleFile sample, double laser) throws IOException {
    Opened opened = Opened.of(sample.write(folder), "");
    assertThat(opened.scale()).isEqualTo(new Scale(2, 5, 10, -5, Scale.MICROMETER));
    assertThat(Double.valueOf(opened.cube().metadata().laser())).isEqualTo(Double.valueOf(laser));
    assertThat(opened.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "new/horiba_map.l6m, labspec/map_12x6.txt",
    "new/horiba_polystyrene.l6s, new/horiba_polystyrene.txt",
    "new/andor_raman.sif, new/andor_raman.asc"
  })
  void agreesWithTheMakersOwnExport(String binary, String text) {
    Cube cube = Opened.of(Shared.path("data/" + binary), "").cube();
    Cube twin = Opened.of(Shared.path("data/" + text), "").cube();
    assertThat(cube.geometry().width()).isEqualTo(twin.geometry().width());
    assertThat(cube.pixels()).isEqualTo(twin.pixels());
    assertThat(cube.geometry().scale().pixelHeight())
        .isCloseTo(twin.geometry().scale().pixelHeight(), within(1e-3));
    assertSixDigits(cube.axis().values(), twin.axis().values());
    for (int p = 0; p < cube.pixels(); p++) {
      assertSixDigits(cube.spectrum(p), twin.spectrum(p));
    }
  }

  @Test
  void aMeasuredLabSpecMapKeepsItsLaser() {
    Opened map = Opened.of(Shared.path("data/new/horiba_map.l6m"), "");
    assertThat(map.cube().metadata().laser()).isCloseTo(473, within(0.5));
  }

  private static void assertSixDigits(double[] actual, double[] printed) {
    assertThat(actual).hasSameSizeAs(printed);
    for (int c = 0; c < actual.length; c++) {
      assertThat(actual[c]).isCloseTo(printed[c], within(6e-6 * Math.abs(printed[c])));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "trivista_line_21.tvf, 21, 910.31, 914.13, 929696",
    "agilent_ldpe.asp, 1, 3999.43, 650.42, 53.47127"
  })
  void readsWhatOtherReadersRead(String file, int pixels, double first, double last, double sum) {
    Cube cube = Opened.of(Shared.path("data/new/" + file), "").cube();
    assertThat(new double[] {cube.pixels(), cube.axis().first(), cube.axis().last()})
        .containsExactly(new double[] {pixels, first, last}, within(0.005));
    assertThat(
            IntStream.range(0, pixels)
                .mapToObj(cube::spectrum)
                .flatMapToDouble(Arrays::stream)
                .sum())
        .isCloseTo(sum, within(1e-6 * sum));
  }

  @Test
  void labSpecAxesMustSpanTheValues() throws IOException {
    byte[] five =
        InstrumentSamples.labSpec(InstrumentSamples.labSpecAxis("X", "mm", 1, 2, 3, 4, 5));
    assertThatThrownBy(() -> Opened.bytes(folder, five, ""))
        .hasMessageContainingAll("cannot verify", "text or XML");
    Opened series =
        Opened.bytes(
            folder,
            InstrumentSamples.labSpec(InstrumentSamples.labSpecAxis("Time", "s", 0, 1, 2, 3, 4, 5)),
            "");
    assertThat(series.cube().geometry()).isEqualTo(Geometry.of(6, 1));
    assertThat(series.allNotes()).contains("'Time' were left out");
  }

  @Test
  void aBinnedChannelLiesAtTheMiddleOfItsColumns() throws IOException {
    Opened opened = Opened.bytes(folder, InstrumentSamples.winSpec(11, 2, 4), "");
    assertThat(opened.cube().axis()).isEqualTo(new Axis(new double[] {505, 525, 545, 565}, "nm"));
    assertThat(opened.allNotes()).contains("column 11");
  }

  @Test
  void aFileShownAsRamanShiftOpensAsRamanShift() throws IOException {
    for (byte[] file :
        List.of(InstrumentSamples.winSpec(1, 1, 6), InstrumentSamples.andor(3, ""))) {
      Cube cube = Opened.bytes(folder, file, "").cube();
      assertThat(cube.axis().values())
          .containsExactly(new double[] {0, 609.756, 1190.476, 1744.186}, within(1e-3));
      assertThat(cube.axis().unit()).isEqualTo(Axis.WAVENUMBER);
      assertThat(cube.metadata().laser()).isEqualTo(400);
    }
    assertThat(Opened.bytes(folder, InstrumentSamples.andor(2, ""), "").cube().metadata().laser())
        .isNaN();
  }

  @Test
  void eachRegionOfLightFieldHasItsOwnAxis() throws IOException {
    Opened opened = Opened.bytes(folder, InstrumentSamples.lightField(), "item=2");
    assertThat(opened.summary()).isEqualTo("2x1: 393 398 nm / 7 8 / 7 9");
    assertThat(opened.cube().metadata().laser()).isEqualTo(385);
  }

  @Test
  void eachStepOfAnUngluedScanHasItsOwnAxis() throws IOException {
    String comment =
        "Calibration data for frame 1: 390,10,0,0\nCalibration data for frame 2: 490,10,0,0\n";
    assertThat(Opened.bytes(folder, InstrumentSamples.andor(1, comment), "item=2").summary())
        .startsWith("3x1: 500 510 520 530 nm / 303 300 302 304 /");
  }

  @Test
  void aColumnOfWholeNumbersIsNoAgilentFile() throws IOException {
    assertThat(Opened.text(folder, "5|9|7|1|2|4|8|3").cube().spectrum(0))
        .containsExactly(5, 9, 7, 1, 2, 4, 8, 3);
  }
}
