package org.spectraprep.methods.normalize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.engine.Result;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Metadata;
import org.spectraprep.testing.Runs;

class NormalizationsTest {
  private static final Axis AXIS = new Axis(new double[] {8, 4, 3, 1}, "nm");
  private static final double[] SPECTRUM = {1, 7, 1, 7};

  @ParameterizedTest
  @CsvSource({
    "normalize.center, -3, 3",
    "normalize.minmax, 0, 1",
    "normalize.zscore, -1, 1",
    "scatter.snv, -0.8660254, 0.8660254",
    "normalize.three-sigma, 0.3333333, 0.6666667",
    "normalize.l1, 0.0625, 0.4375",
    "normalize.area, 0.03571429, 0.25",
    "normalize.band regions=2-5, 0.1428571, 1",
    "normalize.band regions=2-5 measure=mean, 0.25, 1.75",
    "normalize.band regions=1-3 measure=area, 0.125, 0.875",
    "normalize.log base=2 offset=1, 1, 3",
    "normalize.log base=7 negate, 0, -1",
    "normalize.root degree=3 offset=1, 1.259921, 2"
  })
  void givesTheValuesWorkedOutByHand(String step, double low, double high) {
    assertThat(Runs.corrected(step, AXIS, SPECTRUM))
        .containsExactly(new double[] {low, high, low, high}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "normalize.minmax, 0.1",
    "normalize.zscore, 0.1",
    "scatter.snv, 0.1",
    "normalize.l1, 0",
    "normalize.area, -1",
    "normalize.band regions=2-5, -1",
    "normalize.log, 0",
    "normalize.root, -1"
  })
  void aPixelWithNoDefinedResultIsNanAndCounted(String step, double level) {
    Result result =
        Runs.run(step, Cube.of(AXIS, SPECTRUM, new double[] {level, level, level, level}));
    assertThat(Arrays.stream(result.cube().spectrum(1))).allMatch(v -> v.isNaN());
    assertThat(result.report().lines())
        .singleElement()
        .asString()
        .contains("1 of 2 spectra", "NaN");
  }

  @Test
  void anAreaThatIsZeroButForRoundingIsZero() {
    assertThat(
            Runs.corrected(
                "normalize.center\nnormalize.band regions=1-1000 measure=mean",
                PlainSpectra.bench(0.1, 1).measured())[0])
        .isNaN();
  }

  @Test
  void anAreaLeavesOutWhatWasCroppedAway() {
    double[] ones = DoubleStream.generate(() -> 1).limit(100).toArray();
    assertThat(Runs.corrected("axis.crop regions=1-11,90-100\nnormalize.area", ones)[0])
        .isCloseTo(1 / 20.0, within(1e-7));
  }

  @Test
  void threeSigmaClipsAndCounts() {
    double[] lone = new double[100];
    lone[5] = 1;
    Result result =
        Runs.run("normalize.three-sigma", Cube.of(Axis.channels(100), lone, new double[100]));
    assertThat(result.cube().spectrum(0)[5]).isEqualTo(1);
    assertThat(result.cube().spectrum(1)).containsOnly(0.5);
    assertThat(result.report().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("1 of 2 spectra"));
  }

  @Test
  void channelStatisticsSpanAllTiles() {
    int count = 1001;
    Cube ramp =
        Cube.of(
            Geometry.of(count, 1),
            Axis.channels(2),
            Metadata.named("ramp"),
            p -> new double[] {1e6 + p, 5});
    Result result = Runs.run("normalize.zscore scope=channel", ramp);
    assertThat(result.cube().spectrum(0)[0])
        .isCloseTo(-500 / Math.sqrt((count * count - 1) / 12.0), within(1e-6));
    assertThat(result.cube().spectrum(0)[1]).isNaN();
    assertThat(result.report().lines())
        .anyMatch(line -> line.contains("1 of 2 channels do not vary"));
  }
}
