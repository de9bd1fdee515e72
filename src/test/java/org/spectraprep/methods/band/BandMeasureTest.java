package org.spectraprep.methods.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandMeasureTest {
  private static final double CENTER = 1003.37;
  private static final double FWHM = 9;
  private static final double HEIGHT = 250;

  /** Unevenly spaced, as a grating leaves it. */
  private final double[] x =
      IntStream.range(0, 120).mapToDouble(c -> 970 + 0.5 * c + 0.0004 * c * c).toArray();

  private double[] band(double offset, double slope) {
    return Arrays.stream(x)
        .map(
            at ->
                offset + slope * at + HEIGHT * Math.pow(2, -4 * Math.pow((at - CENTER) / FWHM, 2)))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"0, 0, false", "900, -0.7, true"})
  void findsAGaussiansNumbers(double offset, double slope, boolean local) {
    double[] y = band(offset, slope);
    assertThat(BandMeasure.HEIGHT.of(x, y, local)).isCloseTo(HEIGHT, within(1.0));
    assertThat(BandMeasure.AREA.of(x, y, local))
        .isCloseTo(HEIGHT * FWHM * Math.sqrt(Math.PI / Math.log(16)), within(0.5));
    assertThat(BandMeasure.POSITION.of(x, y, local)).isCloseTo(CENTER, within(0.01));
    // No channel lies on the very top, so the width is good to a tenth of one.
    assertThat(BandMeasure.WIDTH.of(x, y, local)).isCloseTo(FWHM, within(0.05));
  }

  @Test
  void aBandThatNeverFallsToHalfHasNoPositionOrWidth() {
    assertThat(BandMeasure.WIDTH.of(x, band(900, 0), false)).isNaN();
    assertThat(BandMeasure.POSITION.of(x, new double[x.length], false)).isNaN();
  }
}
