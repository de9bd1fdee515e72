package org.spectraprep.methods.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;

class NewAxesTest {
  private static final Axis UNEVEN = new Axis(new double[] {20, 17, 15, 14, 11, 10}, "nm");

  @ParameterizedTest
  @ValueSource(strings = {"linear", "cubic", "mean"})
  void resamplingKeepsALineAndTheDirection(String method) {
    Cube result =
        Runs.run("axis.resample step=3 method=" + method, Cube.of(UNEVEN, UNEVEN.values())).cube();
    assertThat(result.axis()).isEqualTo(new Axis(new double[] {19, 16, 13, 10}, "nm"));
    assertThat(result.spectrum(0)).containsExactly(result.axis().values(), within(1e-5));
  }

  @Test
  void cubicIsExactForACubicAndMeanSkipsNoChannel() {
    assertThat(
            Runs.corrected(
                "axis.resample method=cubic start=12 end=16 step=4",
                UNEVEN,
                Arrays.stream(UNEVEN.values()).map(x -> x * x * x).toArray()))
        .containsExactly(4096, 1728);
    double[] narrow = new double[41];
    narrow[17] = 10;
    assertThat(Runs.corrected("axis.resample method=mean step=10", narrow))
        .containsExactly(0, 0, 1, 0, 0);
  }

  @Test
  void resamplingMakesNothingUp() {
    assertThatThrownBy(() -> Runs.corrected("axis.resample end=25", UNEVEN, new double[6]))
        .hasMessageContaining("10 to 20 nm");
  }

  @Test
  void convertsWavelengthsWithTheLaserOfTheFileUnlessOneIsGiven() {
    Cube spectrum = Cube.of(new Axis(new double[] {625, 500, 400}, "nm"), new double[] {1, 2, 3});
    Cube result = Runs.run("axis.shift", spectrum.with(spectrum.metadata().withLaser(500))).cube();
    assertThat(result.axis()).isEqualTo(new Axis(new double[] {4000, 0, -5000}, Axis.WAVENUMBER));
    assertThat(result.spectrum(0)).containsExactly(1, 2, 3);
    assertThat(Runs.run("axis.shift laser=400", spectrum).cube().axis().values())
        .containsExactly(9000, 5000, 0);
    assertThatThrownBy(() -> Runs.run("axis.shift", spectrum)).hasMessageContaining("laser=785");
    assertThatThrownBy(() -> Runs.corrected("axis.shift laser=532", new double[1000]))
        .hasMessageContaining("not wavelengths in nm");
  }
}
