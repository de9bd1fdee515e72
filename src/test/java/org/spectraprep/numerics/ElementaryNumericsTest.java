package org.spectraprep.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectraprep.numerics.fit.Interpolation;
import org.spectraprep.numerics.simd.Braid;
import org.spectraprep.numerics.simd.Exponentials;
import org.spectraprep.numerics.simd.Logistic;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Ranks;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.spectra.Axis;

class ElementaryNumericsTest {
  @Test
  void theVectorExponentialFollowsTheLibrarys() {
    double[] x = Axis.even(-60, 60, 2401, "").values();
    double[] actual = x.clone();
    Exponentials.exp(actual, actual.length);
    for (int i = 0; i < x.length; i++) {
      assertThat(actual[i] / Math.exp(x[i]))
          .isCloseTo(1, within(Math.abs(x[i]) < 10 ? 1e-9 : 1e-5));
    }
  }

  @Test
  void theVectorLogisticFollowsTheLibrarysAtAnyArgument() {
    double[] x =
        DoubleStream.concat(
                Arrays.stream(Axis.even(-80, 80, 1601, "").values()),
                DoubleStream.of(-1e200, 1e200))
            .toArray();
    Logistic logistic = new Logistic();
    logistic.shape(lane -> lane, lane -> 1 + lane / 4.0);
    double[] actual = Braid.blankSegment();
    for (double value : x) {
      logistic.apply(Braid.perLane(lane -> value), actual, Braid.LANES);
      for (int lane = 0; lane < Braid.LANES; lane++) {
        assertThat(actual[lane])
            .isCloseTo(1 / (1 + Math.exp((value - lane) * (1 + lane / 4.0))), within(2e-8));
      }
    }
  }

  @Test
  void quantilesMatchThoseOfASortedCopy() {
    Random random = new Random(1);
    for (int n = 1; n < 200; n++) {
      double[] values = random.ints(n, 0, 30).asDoubleStream().toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      assertThat(Robust.median(values)).isEqualTo((sorted[(n - 1) / 2] + sorted[n / 2]) / 2);
      assertThat(Robust.quantile(values, 1)).isEqualTo(sorted[n - 1]);
    }
  }

  @Test
  void quantilesOfOrderedAndPeriodicSignalsMatchToo() {
    List<IntToDoubleFunction> signals =
        List.of(
            i -> i,
            i -> -i,
            i -> Math.abs(i - 500),
            i -> i % 7,
            i -> 3,
            i -> Math.sin(i),
            i -> i % 2 == 0 ? 0.0 : -0.0);
    for (IntToDoubleFunction signal : signals) {
      double[] values = IntStream.rangeClosed(0, 1000).mapToDouble(signal).toArray();
      double[] sorted = Arrays.stream(values).sorted().toArray();
      for (int eighth = 0; eighth <= 8; eighth++) {
        assertThat(Robust.quantile(values, eighth / 8.0))
            .isCloseTo(sorted[125 * eighth], within(0.0));
      }
    }
  }

  @Test
  void ranksMatchAStableSort() {
    Random random = new Random(2);
    double[] values =
        random
            .ints(3000, -40, 40)
            .mapToDouble(i -> i * Math.pow(10, random.nextInt(-9, 9)))
            .toArray();
    assertThat(Ranks.ascending(values))
        .containsExactly(
            IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> (float) values[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  @Test
  void aMaskedExponentialFollowsTheLibrarys() {
    double[] x = Axis.even(-5, 5, 101, "").values();
    double[] rate = new double[x.length];
    Arrays.fill(rate, -2);
    double[] actual = new double[x.length];
    Exponentials.expWhereNegative(x, rate, actual, x.length);
    assertThat(actual)
        .containsExactly(
            Arrays.stream(x).map(v -> v < 0 ? Math.exp(-2 * v) : 0).toArray(), within(1e-6));
  }

  @Test
  void noiseIsMeasuredDespiteBands() {
    assertThat(NoiseEstimates.fromFirstDifferences(PlainSpectra.bench(0.05, 1).measured()))
        .isCloseTo(0.05, within(0.007));
  }

  @Test
  void bridgingFollowsAnUnevenAxisAndIsLevelAtTheEnds() {
    double[] y = {9, 2, 9, 8, 9};
    Interpolation.bridge(
        new double[] {0, 1, 2, 4, 5}, y, new boolean[] {true, false, true, false, true});
    assertThat(y).containsExactly(2, 2, 4, 8, 8);
  }
}
