package org.spectraprep.methods.smooth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.linalg.Whittaker;
import org.spectraprep.simulation.Band;
import org.spectraprep.simulation.PlainSpectra;
import org.spectraprep.testing.Runs;

class SpectralSmoothersTest {
  static Stream<String> smoothers() {
    return Stream.of(
            "gaussian",
            "savgol",
            "whittaker",
            "median",
            "wiener",
            "kalman",
            "adaptive",
            "hvd",
            "asdd",
            "wavelet ends=slope",
            "wavelet ends=slope wavelet=db4 threshold=level-dependent shifts=16",
            "wavelet ends=slope threshold=local shrink=soft")
        .map(name -> "smooth." + name);
  }

  private static double[] samples(int count, DoubleUnaryOperator function) {
    return IntStream.range(0, count).asDoubleStream().map(function).toArray();
  }

  private static double[] noisy(double[] clean, double sd, long seed) {
    return PlainSpectra.withWhiteNoise(clean, new double[clean.length], sd, seed).measured();
  }

  /** The share of the noise that may remain, band distortion included: the mean of five seeds. */
  @ParameterizedTest
  @CsvSource({
    "gaussian, 0.56",
    "savgol, 0.6",
    "whittaker, 0.5",
    "median, 0.59",
    "wiener, 0.41",
    "kalman, 0.5",
    "adaptive, 0.44",
    "hvd, 0.64",
    "asdd, 0.35",
    "wavelet ends=slope, 0.4",
    "wavelet ends=slope wavelet=db4 threshold=level-dependent shifts=16, 0.31",
    "wavelet ends=slope threshold=local shrink=soft, 0.55"
  })
  void lowersTheError(String name, double share) {
    double[] clean = PlainSpectra.bench(0, 1).measured();
    double error =
        IntStream.range(0, 5)
            .mapToObj(seed -> Runs.corrected("smooth." + name, noisy(clean, 0.05, seed)))
            .mapToDouble(smooth -> Vectors.rmse(smooth, clean))
            .average()
            .orElseThrow();
    assertThat(error / 0.05).isLessThan(share);
  }

  /** Blurring lowers the error too, so the narrowest band must also keep its height. */
  @ParameterizedTest
  @MethodSource("smoothers")
  void keepsTheHeightOfABandFarAboveTheNoise(String step) {
    double[] clean = PlainSpectra.bench(0, 1).measured();
    assertThat(Runs.corrected(step, noisy(clean, 0.002, 1))[650])
        .isCloseTo(clean[650], within(0.035 * 0.3));
  }

  /** A linear filter leaves of white noise the root of the sum of its squared weights. */
  @Test
  void linearFiltersLeaveTheNoiseThatTheoryGives() {
    double[] zero = new double[20_000];
    double[] noise = noisy(zero, 1, 5);
    assertThat(Vectors.rmse(Runs.corrected("smooth.gaussian sigma=2", noise), zero))
        .isCloseTo(Math.sqrt(1 / (2 * Math.sqrt(Math.PI) * 2)), within(0.012));
    // The squared weights of a Savitzky-Golay filter add up to its middle weight.
    assertThat(Vectors.rmse(Runs.corrected("smooth.savgol window=11 order=2", noise), zero))
        .isCloseTo(Math.sqrt(89.0 / 429), within(0.012));
  }

  @ParameterizedTest
  @MethodSource("smoothers")
  void movesNoBand(String step) {
    double[] smooth =
        Runs.corrected(step, noisy(samples(400, Band.gaussian(203.3, 4, 1)::at), 0.002, 2));
    double[] band = Arrays.copyOfRange(smooth, 188, 220);
    assertThat(Vectors.dot(band, samples(32, c -> 188 + c)) / Arrays.stream(band).sum())
        .isCloseTo(203.3, within(0.05));
  }

  @ParameterizedTest
  @MethodSource("smoothers")
  void leavesTheEndsOfASteepSlopeNoWorseThanTheNoise(String step) {
    double[] slope = samples(300, c -> 500 + 10 * c);
    double[] errors =
        IntStream.range(0, 6)
            .mapToObj(seed -> Runs.corrected(step, noisy(slope, 1, seed)))
            .flatMapToDouble(
                smooth ->
                    IntStream.of(0, 1, 2, 297, 298, 299).mapToDouble(c -> smooth[c] - slope[c]))
            .toArray();
    assertThat(Vectors.rmse(errors, new double[errors.length])).isLessThan(1.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.01, 10})
  void theKalmanSmootherSolvesWhittakersProblem(double ratio) {
    double[] values = PlainSpectra.bench(0.05, 3).measured();
    assertThat(new Kalman(ratio).apply(values))
        .containsExactly(Whittaker.smooth(values, samples(1000, c -> 1), 1 / ratio), within(1e-6));
  }

  @Test
  void wienerChangesNothingWithoutNoise() {
    double[] values = PlainSpectra.bench(0.05, 4).measured();
    assertThat(new Wiener(1e-9).apply(values)).containsExactly(values, within(1e-9));
  }

  @Test
  void hvdTakesOutTheStrongerOfTwoTones() {
    double[] strong = samples(600, c -> Math.cos(2 * Math.PI * 0.05 * c));
    double[] both = samples(600, c -> strong[(int) c] + 0.4 * Math.cos(2 * Math.PI * 0.12 * c));
    assertThat(Arrays.copyOfRange(new Hvd(1, 8).apply(both), 100, 500))
        .containsExactly(Arrays.copyOfRange(strong, 100, 500), within(0.02));
  }
}
