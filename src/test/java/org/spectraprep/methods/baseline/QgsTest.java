package org.spectraprep.methods.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.engine.Result;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PaperSpectra;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.simulation.Truth;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;

class QgsTest {
  private static final String MARKED = "baseline.qgs regions=285-315,685-715 ";

  @ParameterizedTest
  @ValueSource(doubles = {30, 50})
  void beatsTheQuadraticOverTheFiveBaselines(double decibels) {
    assertThat(
            totalError("outside=zero", decibels)
                / totalError("outside=zero fit=quadratic", decibels))
        .isLessThan(0.6);
  }

  @Test
  void followsThePapersEquationsAcrossAStep() {
    // From level flanks at 0 and 1, each step covers (i + 1) / R of 1 / (W + 1 - 2i) of the gap.
    double[] step = IntStream.range(0, 40).mapToDouble(c -> c < 20 ? 0 : 1).toArray();
    double[] fit = Runs.removed("baseline.qgs regions=19-22 guard=false", step);
    assertThat(
            Runs.largestDifference(
                Arrays.copyOfRange(fit, 18, 22),
                new double[] {0.1, 0.1 + 0.8 / 3, 0.9 - 0.8 / 3, 0.9}))
        .isLessThan(1e-6);
  }

  @Test
  void isExactOnAParabolaOverAnUnevenAxis() {
    Axis axis =
        new Axis(
            IntStream.range(0, 200).mapToDouble(c -> 2600 + 2 * c + c * c / 300.0).toArray(),
            Axis.WAVENUMBER);
    double[] band = Band.sum(List.of(Band.gaussian(2850, 4, 1)), axis.values());
    double[] spectrum =
        IntStream.range(0, 200)
            .mapToDouble(c -> band[c] + Math.pow((axis.value(c) - 2700) / 300, 2))
            .toArray();
    assertThat(
            Runs.largestDifference(
                Runs.corrected("baseline.qgs regions=2820-2880 outside=zero", axis, spectrum),
                band))
        .isLessThan(1e-5);
  }

  @Test
  void takesRegionsThatTouchAnEndOrEachOther() {
    double[] x = Axis.channels(300).values();
    double[] bands =
        Band.sum(Stream.of(3, 100, 130, 163, 298).map(c -> Band.gaussian(c, 2.5, 1)).toList(), x);
    double[] spectrum =
        IntStream.range(0, 300).mapToDouble(c -> bands[c] + 2 + c / 100.0).toArray();
    Result result =
        Runs.run(
            "baseline.qgs outside=zero regions=0-20,85-115,116-145,148-178,280-400",
            Cube.of(seconds(300), spectrum));
    assertThat(Runs.largestDifference(result.cube().spectrum(0), bands)).isLessThan(1e-5);
    assertThat(result.report().lines())
        .containsExactly(
            "baseline.qgs: Region 1-20 got a line from its only flank.",
            "baseline.qgs: Region 85-145 got the quadratic.",
            "baseline.qgs: Region 148-178 got the quadratic.",
            "baseline.qgs: Region 280-300 got a line from its only flank.");
  }

  @Test
  void countsTheFitsOfEachRegionInAMap() {
    double[] kinked =
        PaperSpectra.twoBands(PaperSpectra.Distortion.TRIANGLE, 700, 50, 1).measured();
    Cube map = Cube.of(Geometry.of(2, 1), seconds(1000), Metadata.named("map"), p -> kinked);
    assertThat(Runs.run("baseline.qgs regions=285-315,685-715", map).report().lines())
        .containsExactly(
            "baseline.qgs: 2 of 2 spectra got, in region 285-315, the quadratic.",
            "baseline.qgs: 2 of 2 spectra got, in region 685-715, two-sided GradSuck.");
  }

  @Test
  void keepsAStepUnderABandSharpUnlessItIsGradual() {
    Truth truth = PaperSpectra.twoBands(PaperSpectra.Distortion.STEP, 703, 50, 1);
    assertThat(
            Runs.largestDifference(
                Arrays.copyOfRange(Runs.removed(MARKED, truth.measured()), 684, 715),
                Arrays.copyOfRange(truth.baseline(), 684, 715)))
        .isLessThan(0.01);
    double[] gradual =
        PlainSpectra.withWhiteNoise(
                truth.signal(), new GaussianFilter(3).apply(truth.baseline()), 0.003, 1)
            .measured();
    assertThat(Runs.run(MARKED, Cube.of(Axis.channels(1000), gradual)).report().lines())
        .contains("baseline.qgs: Region 685-715 got two-sided GradSuck.");
  }

  @Test
  void findsNoStepUnderTallPeaksOnASmoothBaseline() {
    double[] x = Axis.channels(900).values();
    double[] sine = Arrays.stream(x).map(c -> 10 * Math.sin(c / 150)).toArray();
    for (int height = 50; height < 3000; height += height / 2) {
      Truth truth =
          PlainSpectra.withWhiteNoise(
              Band.sum(List.of(Band.gaussian(495, 4, height)), x), sine, 0.1, height);
      assertThat(
              Runs.run(
                      "baseline.qgs regions=454-534 outside=zero",
                      Cube.of(seconds(900), truth.measured()))
                  .report()
                  .lines())
          .singleElement()
          .asString()
          .doesNotContain("step");
    }
  }

  @Test
  void findsTheRegionsItself() {
    assertThat(Runs.benchError("baseline.qgs")).isLessThan(0.004);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GAUSSIAN", "EXPONENTIAL", "SINE", "TRIANGLE"})
  void doesNotTakeTheCurvesOfAQuietBaselineForBands(String distortion) {
    Truth truth = PaperSpectra.twoBands(PaperSpectra.Distortion.valueOf(distortion), 703, 50, 2);
    assertThat(Vectors.rmse(Runs.removed("baseline.qgs", truth.measured()), truth.baseline()))
        .isLessThan(0.01);
  }

  @Test
  void keepsWhatLiesOutsideTheRegionsOnRequestAndSparesOtherBandsByDefault() {
    Truth truth = PlainSpectra.bench(0.01, 1);
    assertThat(Runs.removed("baseline.qgs regions=175-225 outside=keep", truth.measured())[820])
        .isZero();
    assertThat(
            Vectors.rmse(
                Runs.removed("baseline.qgs regions=175-225", truth.measured()), truth.baseline()))
        .isLessThan(0.005);
  }

  @Test
  void refusesRegionsThatLeaveNoFlank() {
    assertThatThrownBy(() -> Runs.corrected("baseline.qgs regions=0-50", new double[20]))
        .hasMessageContaining("whole spectrum");
  }

  private static double totalError(String settings, double decibels) {
    double total = 0;
    for (PaperSpectra.Distortion distortion : PaperSpectra.Distortion.values()) {
      for (int seed = 0; seed < 24; seed++) {
        Truth truth = PaperSpectra.twoBands(distortion, 642.5 + 5 * seed, decibels, seed);
        double[] fit = Runs.removed(MARKED + settings, truth.measured());
        for (int start : new int[] {284, 684}) {
          total +=
              Vectors.rmse(
                  Arrays.copyOfRange(fit, start, start + 31),
                  Arrays.copyOfRange(truth.baseline(), start, start + 31));
        }
      }
    }
    return total;
  }

  private static Axis seconds(int channels) {
    return Axis.even(1, channels, channels, "s");
  }
}
