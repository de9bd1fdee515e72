package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.recipe.Recipe;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.testing.Runs;

/** Ranges to ignore or pass through, division, and anchor points. */
class GuidedBaselinesTest {
  private static final Truth BENCH = PlainSpectra.bench(0.01, 1);

  /** Two windows, whose backgrounds are 100 and 500. */
  private static final Axis GAPPED =
      new Axis(
          IntStream.range(0, 600).mapToDouble(c -> c < 300 ? 500 + c : 2500 + c).toArray(), "nm");

  @ParameterizedTest
  @ValueSource(
      strings = {"arpls", "asls", "imodpoly", "snip", "erpls", "rubberband", "sg-iterative"})
  void whatAnIgnoredRangeHoldsDoesNotMatter(String name) {
    double[] notched = BENCH.measured();
    Arrays.fill(notched, 510, 570, -5);
    String step = "baseline." + name + " ignore=500-580";
    double[] baseline = Runs.removed(step, notched);
    assertThat(Runs.largestDifference(baseline, Runs.removed(step, BENCH.measured())))
        .isLessThan(1e-5);
    assertThat(Vectors.rmse(baseline, Runs.removed("baseline." + name, BENCH.measured())))
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arpls lambda=1e9", "modpoly order=2", "rubberband"})
  void aBaselineIsBentThroughARange(String name) {
    double[] measured = BENCH.measured();
    Arrays.setAll(measured, c -> measured[c] + Band.gaussian(540, 35, 0.5).at(c));
    assertThat(meanAround(540, Runs.corrected("baseline." + name, measured))).isGreaterThan(0.3);
    assertThat(meanAround(540, Runs.corrected("baseline." + name + " through=525-555", measured)))
        .isCloseTo(0, within(0.01));
  }

  @Test
  void divisionByTheUpperHullGivesTheDepthOfAnAbsorption() {
    double[] share =
        IntStream.range(0, 300).mapToDouble(c -> 1 - Band.gaussian(120, 8, 0.4).at(c)).toArray();
    double[] reflectance =
        IntStream.range(0, 300).mapToDouble(c -> (0.2 + c / 500.0) * share[c]).toArray();
    assertThat(Runs.corrected("baseline.rubberband side=above correction=divide", reflectance))
        .containsExactly(share, within(1e-5));
  }

  @Test
  void divisionByABaselineUnderZeroIsUndefinedAndSaysSo() {
    double[] line = IntStream.range(0, 100).mapToDouble(c -> c - 19.5).toArray();
    Result result =
        Runs.run("baseline.rubberband correction=divide", Cube.of(Axis.channels(100), line));
    assertThat(Arrays.stream(result.cube().spectrum(0)).filter(Double::isNaN)).hasSize(20);
    assertThat(result.report().lines()).anyMatch(text -> text.contains("no defined result"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arpls ignore=600-620",
        "erpls through=2900-2920",
        "wpls regions=500-799,2800-3099 ignore=600-620 choose=cross-validation",
        "arpls choose=cross-validation"
      })
  void eachStretchOfAnAxisWithAGapIsStillFittedAlone(String step) {
    double[] levels = IntStream.range(0, 600).mapToDouble(c -> c < 300 ? 100 : 500).toArray();
    double[] measured = PlainSpectra.withWhiteNoise(new double[600], levels, 1, 1).measured();
    assertThat(Runs.corrected("baseline." + step, GAPPED, measured))
        .containsExactly(new double[600], within(5.0));
  }

  @Test
  void aRangeThatHoldsNoChannelOrStandsInBothKeysIsRefused() {
    assertThatThrownBy(
            () -> Runs.corrected("baseline.arpls ignore=1000-1100", GAPPED, new double[600]))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("ignore=1000-1100");
    assertThatThrownBy(() -> Recipe.parse("baseline.arpls ignore=1-20 through=15-30"))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining("overlaps");
  }

  /** The heights 0, 0, 6 at 1, 11, 21. The values between follow by hand. */
  @ParameterizedTest
  @CsvSource({"lines, 0, 3", "spline, -0.5625, 2.4375", "bezier, 0, 2.25"})
  void anchorsAreJoinedByTheChosenCurve(String join, double atSix, double atSixteen) {
    double[] spectrum = new double[21];
    Arrays.fill(spectrum, 9);
    spectrum[0] = 0;
    spectrum[10] = 0;
    spectrum[20] = 6;
    double[] baseline =
        Runs.removed("baseline.anchors anchors=21,1,11 radius=0 join=" + join, spectrum);
    assertThat(new double[] {baseline[0], baseline[5], baseline[10], baseline[15], baseline[20]})
        .containsExactly(new double[] {0, atSix, 0, atSixteen, 6}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ignore=600-620"})
  void anchorsDrawOneCurveAcrossAGap(String keys) {
    assertThat(Runs.corrected("baseline.anchors anchors=550,3000" + keys, GAPPED, GAPPED.values()))
        .containsExactly(new double[600], within(1e-3));
  }

  @Test
  void anAnchorOffTheAxisIsRefused() {
    assertThatThrownBy(() -> Runs.corrected("baseline.anchors anchors=10,4000", BENCH.measured()))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("4000");
  }

  private static double meanAround(int channel, double[] values) {
    return Arrays.stream(values, channel - 12, channel + 12).average().orElseThrow();
  }
}
