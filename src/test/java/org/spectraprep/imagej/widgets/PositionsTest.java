package org.spectraprep.imagej.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.spectra.ParameterException;

class PositionsTest {
  @Test
  void aClickAddsAPositionOrRemovesTheNearestOneHit() {
    assertThat(new PlotView.Click(520.5, 4).toggledIn(" ")).isEqualTo("520.5");
    assertThat(new PlotView.Click(900, 4).toggledIn("1001.40, 620")).isEqualTo("1001.40,620,900");
    assertThat(new PlotView.Click(1002, 4).toggledIn("999,1003,620")).isEqualTo("999,620");
  }

  @Test
  void positionsAreReadInTheirOrderAndAnythingElseIsRefused() {
    assertThat(Setting.positions("at", "1001, -5e1,620")).containsExactly(1001, -50, 620);
    assertThat(Setting.positions("at", "")).isEmpty();
    assertThatThrownBy(() -> Setting.positions("at", "990-1010"))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining("at must be positions");
  }
}
