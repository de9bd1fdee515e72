package org.spectraprep.numerics.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectraprep.spectra.Axis;

class BinsTest {
  @ParameterizedTest
  @CsvSource({"1024, 256", "300, 256", "33, 32", "50000, 256"})
  void aLineComesBackExactly(int channels, int count) {
    Bins bins = new Bins(channels, count);
    double[] line = Axis.even(-3, 8, channels, "").values();
    assertThat(bins.expand(bins.average(line))).containsExactly(line, within(1e-9));
  }

  @Test
  void aBandOneChannelWideKeepsItsAreaWhereverItFalls() {
    Bins bins = new Bins(3001, 256);
    for (int channel = 100; channel < 140; channel++) {
      double[] spectrum = new double[3001];
      spectrum[channel] = 7;
      assertThat(Arrays.stream(bins.average(spectrum)).sum() * bins.width())
          .isCloseTo(7, within(1e-9));
    }
  }
}
