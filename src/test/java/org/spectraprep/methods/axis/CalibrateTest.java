package org.spectraprep.methods.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;
import org.spectraprep.testing.Spoiled;

class CalibrateTest {
  @TempDir Path folder;

  /** The lines at uneven heights, with a fifth of them missing and two strangers among them. */
  private static double[] measured(List<Double> lines, double[] truth, double width) {
    Random random = new Random(5);
    double span = truth[truth.length - 1] - truth[0];
    double[] y = Arrays.stream(truth).map(x -> 500 + 3 * random.nextGaussian()).toArray();
    for (int i = 0; i < lines.size() + 2; i++) {
      boolean stranger = i >= lines.size();
      double center = stranger ? truth[0] + span * random.nextDouble() : lines.get(i);
      double height = stranger ? 200 : i % 5 == 4 ? 0 : 300 + 3000 * random.nextDouble();
      Arrays.setAll(y, c -> y[c] + height * Spoiled.band(truth[c], center, width));
    }
    return y;
  }

  /** The shifts of a spectrograph that is nearly linear in wavelength. */
  private static double[] shifts(double laser, double first, double last) {
    return Arrays.stream(Axis.even(0, 1, 1024, "").values())
        .map(t -> 1e7 / laser - 1e7 / (first + (last - first) * (1.05 * t - 0.05 * t * t)))
        .toArray();
  }

  private static double worstBetween(double low, double high, Axis axis, double[] truth) {
    return IntStream.range(0, truth.length)
        .filter(c -> truth[c] > low && truth[c] < high)
        .mapToDouble(c -> Math.abs(axis.value(c) - truth[c]))
        .max()
        .orElseThrow();
  }

  @Test
  void siliconShiftsAnUnevenAxisAndLeavesTheValues() {
    double[] truth = shifts(532, 536, 590);
    Axis off = new Axis(Arrays.stream(truth).map(x -> x + 3.2).toArray(), Axis.WAVENUMBER);
    String standard = Spoiled.file(folder, "si", off, measured(List.of(520.7), truth, 5));
    double[] data = IntStream.range(0, 1024).asDoubleStream().toArray();

    Cube result =
        Runs.run("axis.crop regions=1000-1800\naxis.calibrate from=" + standard, Cube.of(off, data))
            .cube();

    for (int c = 0; c < result.channels(); c++) {
      assertThat(result.axis().value(c)).isCloseTo(truth[(int) result.spectrum(0)[c]], within(0.1));
    }
  }

  @Test
  void aBentAxisIsStraightenedAndEachLineIsReported() {
    double[] truth = shifts(785, 800, 915);
    Axis off =
        new Axis(
            Arrays.stream(truth).map(x -> 1.006 * x - 9 + 4e-6 * x * x).toArray(), Axis.WAVENUMBER);

    Result result =
        Runs.run(
            "axis.calibrate standard=paracetamol",
            Cube.of(off, measured(Standard.PARACETAMOL.lines(), truth, 8)));

    assertThat(worstBetween(329, 1562, result.cube().axis(), truth)).isLessThan(0.05);
    // Past the last line the correction goes straight on, and misses 4e-6 * 250^2 of the bend.
    assertThat(worstBetween(0, 2000, result.cube().axis(), truth)).isLessThan(0.3);
    assertThat(Spoiled.report(result)).contains("order 2", "The line at 834.5 was found at 833.");
  }

  @ParameterizedTest
  @CsvSource({
    "PARACETAMOL, 785, 800, 915, false",
    "PARACETAMOL, 532, 538, 650, true",
    "POLYSTYRENE, 532, 538, 650, false",
    "NEON, 532, 538, 650, false",
    "NEON, 785, 800, 960, true"
  })
  void pixelsBecomeShiftsWhicheverWayTheyRun(
      Standard standard, double laser, double first, double last, boolean reversed) {
    double[] truth = reversed ? shifts(laser, last, first) : shifts(laser, first, last);
    List<Double> lines =
        standard.lines().stream()
            .map(v -> standard == Standard.NEON ? 1e7 / laser - 1e7 / v : v)
            .toList();

    Axis axis =
        Runs.run(
                "axis.calibrate standard=" + standard + " laser=" + laser,
                Cube.of(Axis.channels(1024), measured(lines, truth, 9)))
            .cube()
            .axis();

    assertThat(axis.unit()).isEqualTo(Axis.WAVENUMBER);
    assertThat(worstBetween(620, 3050, axis, truth)).isLessThan(1);
  }

  @Test
  void twoNamedPeaksGiveAScale() {
    double[] truth = Axis.even(300, 1578, 640, "").values();
    Cube cube = Cube.of(Axis.channels(640), measured(List.of(520.7, 1332.0), truth, 8));

    Axis axis = Runs.run("axis.calibrate positions=1332,520.7 near=515,113", cube).cube().axis();

    assertThat(axis.values()).containsExactly(truth, within(0.2));
  }

  @Test
  void anotherSubstanceOrTooFewLinesAreRefusedByCause() {
    double[] truth = shifts(785, 800, 915);
    double[] y = measured(Standard.PARACETAMOL.lines(), truth, 8);

    for (Axis axis : List.of(new Axis(truth, Axis.WAVENUMBER), Axis.channels(1024))) {
      for (String standard : List.of("silicon", "polystyrene", "calcite", "neon laser=785")) {
        assertThatThrownBy(() -> Runs.run("axis.calibrate standard=" + standard, Cube.of(axis, y)))
            .hasMessageContaining("were not found");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"new/horiba_polystyrene.txt, 11", "text/bwtek_polystyrene.txt, 8"})
  void measuredPolystyreneComesWithinOneWavenumberOfItsTable(String file, int lines) {
    assertThat(Spoiled.report(Runs.run("axis.calibrate standard=polystyrene", Shared.open(file))))
        .contains("from " + lines + " lines; the rms residual is 0.");
  }

  @Test
  void measuredParacetamolGoesFromPixelsToItsLines() {
    Cube repeats = SpectraFiles.open(Shared.path("truth/paracetamol_repeats.npy"));

    Axis axis = Runs.run("axis.calibrate standard=paracetamol", repeats).cube().axis();

    // The tops of four bands, the last of them beside a weaker one that is in no table.
    assertThat(IntStream.of(36, 176, 328, 968).mapToDouble(axis::value).toArray())
        .containsExactly(new double[] {390.9, 857.9, 1323.9, 2931.1}, within(2.0));
  }

  @Test
  void driftIsMeasuredAndRemovedAndASpectrumWithoutTheBandIsCounted() {
    Random random = new Random(2);
    DoubleUnaryOperator shape =
        x -> x / 4 + 2000 * Spoiled.band(x, 1000, 20) + 900 * Spoiled.band(x, 1450, 24);
    Cube map =
        Spoiled.map(
            16,
            (p, y) ->
                Arrays.setAll(
                    y,
                    c ->
                        (p == 15 ? 0 : shape.applyAsDouble(Spoiled.AXIS.value(c) - (p - 5)))
                            + 2 * random.nextGaussian()));

    Result result = Runs.run("axis.align regions=940-1060 position=1000", map);

    float[] drift = result.report().quality().orElseThrow().planes().get(0).values();
    for (int p = 0; p < 15; p++) {
      assertThat((double) drift[p]).isCloseTo(p - 5, within(0.1));
      assertThat(result.cube().spectrum(p)[260]).isCloseTo(shape.applyAsDouble(1440), within(10.0));
    }
    assertThat(result.cube().spectrum(14)[349]).isNaN();
    assertThat(Spoiled.report(result)).contains("1 of 16 spectra do not show the band");
  }
}
