package org.spectraprep.imagej.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Range;

class PeakLabelsTest {
  private static final Axis DESCENDING = Axis.even(1800, 400, 701, Axis.WAVENUMBER);

  private static List<PeakLabels.Peak> peaks(double height, long seed) {
    Random random = new Random(seed);
    double[] values =
        Arrays.stream(DESCENDING.values())
            .map(x -> height * (band(x, 1000.7) + band(x, 620.9) / 2) + random.nextGaussian())
            .toArray();
    return PeakLabels.of(
        new Trace("", Trace.RESULT, DESCENDING, values, null), new Range(400, 1800));
  }

  private static double band(double x, double centre) {
    return Math.exp(-(x - centre) * (x - centre) / 32);
  }

  @Test
  void peaksAreFoundBetweenChannelsTheHighestFirst() {
    assertThat(peaks(500, 1).stream().mapToDouble(PeakLabels.Peak::position).toArray())
        .containsExactly(new double[] {1000.7, 620.9}, within(0.1));
  }

  @Test
  void noiseIsSeldomLabelled() {
    assertThat(java.util.stream.LongStream.range(0, 100).filter(seed -> !peaks(0, seed).isEmpty()))
        .hasSizeLessThan(5);
  }
}
