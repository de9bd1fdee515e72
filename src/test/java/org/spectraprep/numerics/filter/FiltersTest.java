package org.spectraprep.numerics.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.Wavelet;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.stats.Robust;

class FiltersTest {
  private static double[] noise(int length) {
    Random random = new Random(length);
    return DoubleStream.generate(random::nextGaussian).limit(length).toArray();
  }

  static Stream<String> wavelets() {
    return IntStream.rangeClosed(1, 10)
        .boxed()
        .flatMap(i -> Stream.of("db" + i, "sym" + Math.max(2, i)))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("wavelets")
  void aWaveletTransformIsUndoneAndIgnoresPolynomialsOfItsOrder(String name) {
    Wavelet wavelet = Wavelet.named(name);
    for (int length : new int[] {1, 2, 7, 64, 101}) {
      assertThat(wavelet.reconstruct(wavelet.decompose(noise(length), 3), length))
          .containsExactly(noise(length), within(1e-9));
    }
    int degree = wavelet.filterLength() / 2 - 1;
    double[] power = IntStream.range(0, 100).mapToDouble(i -> Math.pow(i / 50.0, degree)).toArray();
    assertThat(wavelet.decompose(power, 1)[1][25]).isCloseTo(0, within(1e-9));
  }

  @Test
  void aGaussianKeepsALineToItsEndsAndAMirroredOneKeepsTheSum() {
    double[] line = IntStream.range(0, 30).mapToDouble(i -> 3 - 0.5 * i).toArray();
    for (double sigma : new double[] {0.1, 2, 50}) {
      assertThat(new GaussianFilter(sigma).apply(line)).containsExactly(line, within(1e-10));
      assertThat(Arrays.stream(GaussianFilter.mirrored(sigma).apply(noise(30))).sum())
          .isCloseTo(Arrays.stream(noise(30)).sum(), within(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 70})
  void aRunningMedianEqualsTheMedianOfEachWindow(int radius) {
    double[] tied = Arrays.stream(noise(60)).map(v -> Math.round(3 * v)).toArray();
    double[] padded = Mirror.pad(tied, radius, radius);
    assertThat(RunningMedian.of(tied, radius))
        .containsExactly(
            IntStream.range(0, 60)
                .mapToDouble(i -> Robust.median(Arrays.copyOfRange(padded, i, i + 2 * radius + 1)))
                .toArray());
  }
}
