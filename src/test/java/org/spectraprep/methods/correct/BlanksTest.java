package org.spectraprep.methods.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.commands.job.Source;
import org.spectraprep.engine.Engine;
import org.spectraprep.engine.Result;
import org.spectraprep.io.SpectraFiles;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Picture;
import org.spectraprep.testing.Runs;
import org.spectraprep.testing.Shared;
import org.spectraprep.testing.Spoiled;

class BlanksTest {
  private static final Axis AXIS = Spoiled.AXIS;
  private static final double[] GLASS =
      curve(AXIS, x -> 200 + 2000 * Spoiled.band(x, 1380, 200) + 600 * Spoiled.band(x, 900, 300));
  private static final double[] SOLVENT =
      curve(AXIS, x -> 1500 * Spoiled.band(x, 880, 20) + 700 * Spoiled.band(x, 1460, 28));

  @TempDir Path folder;

  private static double[] curve(Axis axis, DoubleUnaryOperator shape) {
    return Arrays.stream(axis.values()).map(shape).toArray();
  }

  private String file(Axis axis, double[]... spectra) {
    return Spoiled.file(folder, "other", axis, spectra);
  }

  @Test
  void aDarkOnAnotherAxisIsResampledAndScaled() {
    Axis coarse = Axis.even(1900, 300, 33, Axis.WAVENUMBER);
    String dark = file(coarse, curve(coarse, x -> 100 + x / 10));

    double[] result =
        Runs.corrected(
            "correct.subtract scale=2 from=" + dark, AXIS, curve(AXIS, x -> 207 + x / 5));

    assertThat(result).containsExactly(curve(AXIS, x -> 7), within(1e-3));
  }

  @Test
  void aCosmicRayInOneOfTheDarksIsLeftOut() {
    double[][] darks = new double[5][];
    Random random = new Random(1);
    Arrays.setAll(darks, p -> curve(AXIS, x -> 600 + random.nextGaussian()));
    darks[2][100] += 5000;

    double[] result =
        Runs.corrected("correct.subtract from=" + file(AXIS, darks), AXIS, curve(AXIS, x -> 600));

    assertThat(result).containsExactly(new double[AXIS.size()], within(2.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 300})
  void aDarkTakenWithTheShutterOpenIsLeftOut(int count) {
    double[][] darks = new double[count][];
    Random random = new Random(1);
    Arrays.setAll(darks, p -> curve(AXIS, x -> (p == 1 ? 30_000 : 600) + random.nextGaussian()));

    Result result =
        Runs.run(
            "correct.subtract from=" + file(AXIS, darks), Cube.of(AXIS, curve(AXIS, x -> 600)));

    assertThat(result.cube().spectrum(0)).containsExactly(new double[AXIS.size()], within(3.0));
    assertThat(Spoiled.report(result))
        .contains("mean of " + (count - 1), "Warning: 1 spectrum of the blank lies far");
  }

  @Test
  void aStrayInASelectionStaysInTheMeanWithAWarning() {
    Cube map = Spoiled.map(8, (p, y) -> Arrays.fill(y, p == 0 ? 772 : p));

    Result result = Runs.run("correct.subtract learn=all", map);

    assertThat(result.cube().spectrum(1)[10]).isEqualTo(1 - 100);
    assertThat(Spoiled.report(result)).contains("Check the selection");
  }

  @Test
  void aRepairedHotChannelDoesNotComeBackWithTheDark() {
    double[] dark = curve(AXIS, x -> x == 600 ? 3100 : 100);
    Cube map = Spoiled.map(16, (p, y) -> Rows.add(dark, y, y.length));
    String subtract = "correct.subtract from=" + file(AXIS, dark);

    Result together = Runs.run("correct.channels\n" + subtract, map);
    Result inTurn = Runs.run(subtract, Runs.run("correct.channels", map).cube());

    assertThat(together.cube().spectrum(0))
        .containsExactly(Spoiled.spectra(16)[0], within(4 * Spoiled.SD));
    assertThat(Spoiled.report(together)).doesNotContain("Warning");
    assertThat(Spoiled.report(inTurn)).contains("through correct.channels, but the blank has not");
  }

  @Test
  void theSelectionsMeanIsTheBlank() {
    BitSet selected = new BitSet();
    selected.set(2, 4);
    Cube map = Spoiled.map(8, (p, y) -> Arrays.setAll(y, c -> p * c));

    Result result =
        Recipe.parse("correct.subtract learn=selection")
            .job()
            .run(new Source(map, null, selected, List.of()), Engine.standard());

    assertThat(result.cube().spectrum(7)[10]).isEqualTo(45);
  }

  @Test
  void aBlankFollowsEarlierChangesOfTheAxisButNoOtherStep() {
    Axis pixels = Axis.channels(GLASS.length);
    String steps =
        "axis.crop regions=50-300\naxis.set start=500 end=1500\ncorrect.subtract from=%1$s\ncorrect.subtract from=%1$s";

    Result result =
        Runs.run(steps.formatted(file(pixels, GLASS)), Cube.of(pixels, Vectors.times(2, GLASS)));

    assertThat(result.cube().spectrum(0)).containsExactly(new double[251], within(1e-3));
    assertThat(Spoiled.report(result)).contains("through correct.subtract, but the blank has not");
  }

  @Test
  void aBlankThatIsMissingOrTooShortIsRefusedByCause() {
    Axis shorter = Axis.even(600, 1796, 350, Axis.WAVENUMBER);

    assertThatThrownBy(
            () -> Runs.run("correct.subtract from=" + file(shorter, GLASS), Spoiled.map(1)))
        .hasMessageContainingAll("blank cover 600 to 1796", "axis.crop");
    assertThatThrownBy(() -> Runs.run("correct.subtract", Spoiled.map(1)))
        .hasMessageContainingAll("from is needed", "learn=selection");
  }

  @Test
  void eachPixelsAmountsOfTwoBlanksAreFoundUnderItsBands() {
    Cube map =
        Spoiled.map(
            16,
            (p, y) -> {
              Arrays.setAll(y, c -> y[c] + (0.5 + p / 8.0) * GLASS[c] + p % 3 * SOLVENT[c]);
              Arrays.fill(y, 20, p == 5 ? 40 : 20, Double.NaN);
            });

    Result result = Runs.run("correct.subtract scale=fit from=" + file(AXIS, GLASS, SOLVENT), map);

    List<Picture.Plane> amounts = result.report().quality().orElseThrow().planes();
    for (int p = 0; p < 16; p++) {
      assertThat((double) amounts.get(0).values()[p]).isCloseTo(0.5 + p / 8.0, within(0.03));
      // The sample's band at 1450 lies on the solvent's at 1460.
      assertThat((double) amounts.get(1).values()[p])
          .isCloseTo(p % 3, within(0.03))
          .isNotNegative();
    }
    assertThat(Vectors.rmse(result.cube().spectrum(4), Spoiled.spectra(16)[4]))
        .isLessThan(2 * Spoiled.SD);
  }

  @Test
  void anImpurityOfTheBlankDoesNotMoveItsAmount() {
    double[] impurity = curve(AXIS, x -> 600 * Spoiled.band(x, 560, 16));
    double[] blank = GLASS.clone();
    Rows.add(impurity, blank, blank.length);
    Cube map = Spoiled.map(8, (p, y) -> Rows.add(GLASS, y, y.length));

    Result result = Runs.run("correct.subtract scale=fit from=" + file(AXIS, blank), map);

    for (float amount : result.report().quality().orElseThrow().planes().get(0).values()) {
      assertThat((double) amount).isCloseTo(1, within(0.03));
    }
  }

  @Test
  void theWaterOfAMeasuredCellGoesThoughNoPixelIsPureWater() {
    Cube cell =
        Runs.run("despike.auto\naxis.crop regions=400-3800", Shared.open("witec/cell_16x17.mat"))
            .cube();
    BitSet poorest = new BitSet();
    IntStream.range(0, cell.pixels())
        .boxed()
        .sorted(Comparator.comparingDouble(p -> height(cell, p, 2880, 2980)))
        .limit(40)
        .forEach(poorest::set);

    Cube rest =
        Recipe.parse("correct.subtract scale=fit learn=selection")
            .job()
            .run(new Source(cell, null, poorest, List.of()), Engine.standard())
            .cube();

    for (int p = 0; p < cell.pixels(); p++) {
      assertThat(height(rest, p, 3200, 3600) / height(cell, p, 3200, 3600))
          .isCloseTo(0, within(0.02));
    }
  }

  /** The mean of a range above that of the silent regions to either side. */
  private static double height(Cube cube, int pixel, double low, double high) {
    return mean(cube, pixel, low, high)
        - (mean(cube, pixel, 2500, 2600) + mean(cube, pixel, 3750, 3800)) / 2;
  }

  private static double mean(Cube cube, int pixel, double low, double high) {
    double[] y = cube.spectrum(pixel);
    return IntStream.range(0, y.length)
        .filter(c -> cube.axis().value(c) > low && cube.axis().value(c) < high)
        .mapToDouble(c -> y[c])
        .average()
        .orElseThrow();
  }

  @Test
  void aBlankWithoutFeaturesCannotBeFittedAndSaysSo() {
    Result result =
        Runs.run(
            "correct.subtract scale=fit from=" + file(AXIS, curve(AXIS, x -> x)), Spoiled.map(1));

    assertThat(Spoiled.report(result)).contains("Warning: the blank has no features");
  }

  @Test
  void theTrueCurveGivesTheWholeResponse() {
    DoubleUnaryOperator response = x -> (2 - x / 1500) * (1 + 0.05 * Math.sin(x / 9));
    DoubleUnaryOperator emission = x -> 1 + 2e-3 * x - 5e-7 * x * x;
    String lamp =
        file(AXIS, curve(AXIS, x -> 900 * response.applyAsDouble(x) * emission.applyAsDouble(x)));
    Axis coarse = Axis.even(200, 2000, 19, Axis.WAVENUMBER);
    String table = Spoiled.file(folder, "true", coarse, curve(coarse, emission));

    for (String truth : List.of("curve=" + table, "polynomial=1,2e-3,-5e-7")) {
      double[] result =
          Runs.corrected(
              "correct.response from=" + lamp + " " + truth, AXIS, curve(AXIS, response));

      assertThat(result)
          .containsExactly(curve(AXIS, x -> Robust.median(curve(AXIS, response))), within(1e-3));
    }
  }

  @Test
  void theLampAloneRemovesFringesAndGainAndKeepsTheSlope() {
    DoubleUnaryOperator fringes = x -> (1 + 0.05 * Math.sin(x / 7)) * (x == 1000 ? 0.7 : 1);
    String lamp =
        file(AXIS, curve(AXIS, x -> 9e3 * Spoiled.band(x, 1300, 1500) * fringes.applyAsDouble(x)));

    double[] result =
        Runs.corrected(
            "correct.response from=" + lamp, AXIS, curve(AXIS, x -> x * fringes.applyAsDouble(x)));

    double[] errors =
        IntStream.range(0, 350).mapToDouble(c -> result[c] / AXIS.value(c) - 1).toArray();
    assertThat(Vectors.rmse(errors, new double[350])).isLessThan(0.005);
    assertThat(errors[150]).isCloseTo(0, within(0.005));
  }

  @Test
  void theMeasuredDarkAndResponseTakeTheEtaloningOutOfPork() {
    Cube pork = SpectraFiles.open(Shared.path("truth/pork_bleaching.npy"));
    String dark = "correct.subtract from=[" + Shared.path("truth/pork_dark.npy") + "]\n";
    String lamp = "correct.response from=[" + Shared.path("truth/pork_response.npy") + "]\n";

    assertThat(ripple(dark + lamp, pork)).isLessThan(0.5 * ripple(dark, pork));
  }

  /** The rms of the mean about a quartic, where pork has no bands. */
  private static double ripple(String steps, Cube pork) {
    Cube rest =
        Runs.run(steps + "axis.crop regions=850-1010\nscatter.detrend order=4", pork).cube();
    double[] sum = new double[rest.channels()];
    IntStream.range(0, rest.pixels()).forEach(p -> Rows.add(rest.spectrum(p), sum, sum.length));
    return Vectors.norm(sum);
  }
}
