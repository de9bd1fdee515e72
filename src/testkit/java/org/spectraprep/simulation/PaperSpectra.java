package org.spectraprep.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.spectraprep.spectra.Axis;

/**
 * Spectra like those on which the papers of erPLS, iterative Savitzky-Golay and QGS were tested.
 */
public final class PaperSpectra {
  /** The paper's Eq. 2, as height, centre and 1/e half width. */
  private static final double[][] INFRARED_BANDS = {
    {2, 100, 20},
    {1, 200, 20},
    {2, 400, 40},
    {1, 500, 30},
    {4, 800, 50},
    {0.5, 1000, 15},
    {1, 1100, 20},
    {1.5, 1200, 20}
  };

  private PaperSpectra() {}

  /** The five baselines of the QGS paper, which gives no formulas, over 1000 channels. */
  public enum Distortion {
    GAUSSIAN,
    EXPONENTIAL,
    SINE,
    TRIANGLE,
    STEP;

    double at(double channel, double feature) {
      return switch (this) {
        case GAUSSIAN -> Math.exp(-Math.pow((channel - feature) / 60, 2) / 2);
        case EXPONENTIAL -> Math.exp((channel - 1000) / 200);
        case SINE -> 0.5 + 0.5 * Math.sin(2 * Math.PI * (channel - feature) / 400);
        case TRIANGLE -> Math.max(0, 1 - Math.abs(channel - feature) / 250);
        case STEP -> channel < feature ? 0.2 : 0.8;
      };
    }
  }

  /** The erPLS paper's spectrum on 1 to {@code channels}, with the noise of MATLAB's awgn. */
  public static Truth infrared(boolean sine, double decibels, int channels, long seed) {
    double[] v = Axis.channels(channels).values();
    List<Band> bands =
        Arrays.stream(INFRARED_BANDS)
            .map(b -> Band.gaussian(b[1], b[2] / Math.sqrt(2), b[0]))
            .toList();
    double[] baseline =
        Arrays.stream(v)
            .map(x -> sine ? Math.sin(Math.PI * x / 1200) : -0.01 + 0.002 * x)
            .toArray();
    return PlainSpectra.withWhiteNoise(Band.sum(bands, v), baseline, noise(decibels), seed);
  }

  /**
   * Fifteen Gaussian lines, two pairs of them overlapping, on a continuum of 2000 channels at 40
   * dB.
   */
  public static Truth emission(long seed) {
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    List<Band> lines = new ArrayList<>();
    for (int i = 0; i < 15; i++) {
      double center =
          i == 1 || i == 3 ? lines.get(i - 1).center() + 15 : random.nextDouble(50, 1950);
      lines.add(Band.gaussian(center, random.nextDouble(3, 6), random.nextDouble(0.2, 3)));
    }
    double[] x = Axis.channels(2000).values();
    double[] continuum =
        Arrays.stream(x)
            .map(c -> 0.2 + c / 1e4 + 0.8 * Math.exp(-Math.pow((c - 900) / 500, 2)))
            .toArray();
    return PlainSpectra.withWhiteNoise(Band.sum(lines, x), continuum, noise(40), seed);
  }

  /**
   * Bands of height 1 at channels 300 and 700, each within 15 channels of its centre. The
   * baseline's top, kink or step lies at {@code feature}.
   */
  public static Truth twoBands(Distortion distortion, double feature, double decibels, long seed) {
    double[] x = Axis.channels(1000).values();
    return PlainSpectra.withWhiteNoise(
        Band.sum(List.of(Band.gaussian(300, 3.5, 1), Band.gaussian(700, 3.5, 1)), x),
        Arrays.stream(x).map(c -> distortion.at(c, feature)).toArray(),
        noise(decibels),
        seed);
  }

  private static double noise(double decibels) {
    return Math.pow(10, -decibels / 20);
  }
}
