package org.spectraprep.methods.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Cube;
import org.spectraprep.testing.Runs;

class AxisStepsTest {
  private static final Cube DESCENDING =
      Cube.of(Axis.even(40, 10, 4, "nm"), new double[] {3, 4, 5, 12});

  @Test
  void cropKeepsTheStoredOrder() {
    Cube result = Runs.run("axis.crop regions=5-10,25-45", DESCENDING).cube();
    assertThat(result.axis().values()).containsExactly(40, 30, 10);
    assertThat(result.spectrum(0)).containsExactly(3, 4, 12);
    assertThatThrownBy(() -> Runs.run("axis.crop regions=50-60", DESCENDING))
        .hasMessageContaining("10 to 40 nm");
  }

  @Test
  void setStartsAtTheFirstStoredChannel() {
    Cube result = Runs.run("axis.set start=100 end=400", DESCENDING).cube();
    assertThat(result.axis()).isEqualTo(new Axis(new double[] {100, 200, 300, 400}, "cm-1"));
    assertThat(result.spectrum(0)).containsExactly(3, 4, 5, 12);
  }
}
