package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;

/** The backgrounds of {@link RandomSpectrum}, up to 100 times as high as its bands. */
final class RandomBackground {
  private RandomBackground() {}

  static double[] draw(int channels, Random random) {
    double[] x = Axis.even(0, 1, channels, "").values();
    double[] background = new double[channels];
    for (int parts = random.nextInt(1, 4); parts > 0; parts--) {
      Rows.addScaled(
          random.nextDouble(0.2, 1),
          Arrays.stream(x).map(shape(random)).toArray(),
          background,
          channels);
    }
    double lowest = Math.min(0, Arrays.stream(background).min().orElseThrow());
    double pedestal = random.nextDouble(0.02, 0.5) - lowest;
    double height = random.nextDouble() < 0.05 ? 0 : RandomSpectrum.logUniform(0.05, 60, random);
    DoubleUnaryOperator response = response(random);
    Arrays.setAll(
        background, c -> height * (background[c] + pedestal) * response.applyAsDouble(x[c]));
    return background;
  }

  /** A curve on 0 to 1, about 1 high. */
  private static DoubleUnaryOperator shape(Random random) {
    double kind = random.nextDouble();
    if (kind < 0.4) {
      double center = random.nextDouble(-0.2, 1.2);
      double sd = RandomSpectrum.logUniform(0.13, 0.8, random);
      return x -> Math.exp(-(x - center) * (x - center) / (2 * sd * sd));
    }
    if (kind < 0.62) {
      double decay = RandomSpectrum.logUniform(0.03, 1, random);
      boolean fromStart = random.nextDouble() < 0.75;
      return x -> Math.exp(-(fromStart ? x : 1 - x) / decay);
    }
    if (kind < 0.82) {
      double[] coefficients = new double[random.nextInt(2, 8)];
      Arrays.setAll(coefficients, k -> 0.5 * random.nextGaussian() / (1 + k * k / 4.0));
      return x -> {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
          sum = sum * (2 * x - 1) + coefficients[k];
        }
        return sum;
      };
    }
    if (kind < 0.93) {
      double cycles = random.nextDouble(0.3, 2.5);
      double phase = random.nextDouble();
      return x -> Math.sin(2 * Math.PI * (cycles * x + phase)) / (2 + cycles * cycles);
    }
    double middle = random.nextDouble(0.1, 0.9);
    double width = random.nextDouble(0.04, 0.2) * (random.nextBoolean() ? 1 : -1);
    return x -> 1 / (1 + Math.exp((x - middle) / width));
  }

  /**
   * What the instrument multiplies the light by: an etalon's ripple, a filter's edge, a seam
   * between two gratings.
   */
  private static DoubleUnaryOperator response(Random random) {
    double kind = random.nextDouble();
    if (kind < 0.18) {
      double depth = RandomSpectrum.logUniform(0.003, 0.04, random);
      double cycles = random.nextDouble(3, 13);
      double chirp = random.nextDouble(-0.25, 0.25);
      double phase = random.nextDouble();
      return x -> 1 + depth * Math.sin(2 * Math.PI * (cycles * x * (1 + chirp * (1 - x)) + phase));
    }
    if (kind < 0.3) {
      double edge = 0.15 * Math.pow(random.nextDouble(), 2);
      double width = RandomSpectrum.logUniform(0.002, 0.015, random);
      boolean atStart = random.nextDouble() < 0.8;
      return x -> 1 / (1 + Math.exp((edge - (atStart ? x : 1 - x)) / width));
    }
    if (kind < 0.33) {
      double seam = random.nextDouble(0.1, 0.9);
      double jump = 1 + random.nextDouble(-0.15, 0.15);
      return x -> x < seam ? 1 : jump;
    }
    return x -> 1;
  }
}
