package org.spectraprep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.io.spi.Folding;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Progress;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;

/** Holds the readers to what other programs read from real instrument files. */
class ExpectedValuesTest {
  /** Files that do not state their unit: the table has it from their source. */
  private static final String UNSTATED =
      "witec/cell_16x17.txt|labspec/(map_fluorescent|timeseries).*|envi/ftir_agilent.*|mat/nir_corn.mat|text/(renishaw_(map|time)|raman_|nir_|ftir_|libs_).*";

  @TestFactory
  Stream<DynamicTest> readsWhatOtherReadersRead() {
    return Shared.cases(
        "data/expected.tsv",
        rows ->
            rows.filter(row -> !row.get("sum").isEmpty())
                .map(row -> DynamicTest.dynamicTest(row.get("path"), () -> check(row))));
  }

  @Test
  void theHardDifferenceTablePassesItsOwnChecks() {
    Cube cube = open("jcamp/ir_difdup_hard.jdx", "");
    assertThat(cube.channels()).isEqualTo(3734);
    assertThat(cube.spectrum(0)[0]).isCloseTo(44.97, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "witec/cell_16x17.mat, witec/cell_16x17.txt, width=16",
    "witec/cell_16x17.mat, spc/new_multi_cell_272.spc, height=17",
    "witec/si_map_5x5_header.txt, witec/si_map_and_timeseries.wip, ''",
    "witec/si_timeseries.mat, witec/si_map_and_timeseries.wip, item=time"
  })
  void exportsOfOneMeasurementAgreeInEveryPixel(String one, String other, String options) {
    assertThat(Arrays.deepEquals(Runs.values(open(one, "")), Runs.values(open(other, options))))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "wdf/streamline_45x49.wdf, 785, 2.6",
    "witec/si_map_and_timeseries.wip, 632.8, 1",
    "labspec/map_12x6.txt, 473, 37.127",
    "labspec/map_3x2.xml, 632.817, 2",
    "text/bwtek_polystyrene.txt, 784.82, 1",
    "text/wasatch_acetonitrile.csv, 785.041, 1",
    "opus/raman.0, 1064.407, 1",
    "spc/new_single_calcite.spc, 785, 1"
  })
  void keepsTheLaserAndThePixelSize(String file, double laser, double pixel) {
    try (Cube cube = Shared.open(file)) {
      assertThat(cube.metadata().laser()).isCloseTo(laser, within(0.01));
      assertThat(cube.geometry().scale().pixelWidth()).isCloseTo(pixel, within(0.001));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "witec/cell_16x17.mat, 16",
    "wdf/streamline_45x49.wdf, 45",
    "wdf/map_pharma_16x21_spikes.wdf, 16",
    "wdf/map_pharma_26x26.wdf, 26",
    "spc/new_map_ftir_11x11.spc, 11"
  })
  void theLikeliestWidthOfAMapIsItsOwn(String file, int width) {
    assertThat(Folding.likeliestWidth(open(file, ""), Progress.NONE)).isEqualTo(width);
  }

  @Test
  void choosesABlockAndListsTheOthers() {
    assertClose(
        Arrays.stream(open("opus/soil_two_blocks.1", "item=2").spectrum(0)).sum(), "1036.292095");
    assertThat(Opened.of(Shared.path("data/mat/nir_corn.mat"), "").notes().get(0))
        .contains("item", "Xtest3");
    assertThat(open("mat/nir_corn.mat", "item=Xtest1").pixels()).isEqualTo(20);
    assertThatThrownBy(() -> open("mat/nir_corn.mat", "item=Xtest"))
        .hasMessageContaining("4 Xtest1");
  }

  private static Cube open(String file, String options) {
    return Opened.of(Shared.path("data/" + file), options).cube();
  }

  private static void check(Map<String, String> row) {
    Cube cube =
        open(
            row.get("path"),
            row.get("note").contains("holds no geometry") ? "width=" + row.get("width") : "");
    assertThat(List.of(cube.geometry().width(), cube.geometry().height(), cube.channels()))
        .isEqualTo(
            Stream.of("width", "height", "channels").map(row::get).map(Integer::valueOf).toList());
    assertClose(cube.axis().first(), row.get("axis_first"));
    assertClose(cube.axis().last(), row.get("axis_last"));
    assertThat(cube.axis().unit())
        .isEqualTo(
            row.get("path").matches(UNSTATED) ? "" : row.get("axis_unit").replace("none", ""));
    double sum = 0;
    for (float[] channel : cube.read(0, cube.pixels())) {
      for (float value : channel) {
        sum += Float.isFinite(value) ? value : 0;
      }
    }
    assertClose(sum, row.get("sum"));
    int pixel =
        Integer.parseInt(row.get("probe_y")) * cube.geometry().width()
            + Integer.parseInt(row.get("probe_x"));
    int channel = Integer.parseInt(row.get("probe_channel"));
    assertClose(cube.axis().value(channel), row.get("probe_axis"));
    assertClose(cube.spectrum(pixel)[channel], row.get("probe_intensity"));
  }

  private static void assertClose(double actual, String expected) {
    if (!expected.isEmpty()) {
      assertThat(actual).isCloseTo(Double.parseDouble(expected), within(1e-6 * Math.abs(actual)));
    }
  }
}
