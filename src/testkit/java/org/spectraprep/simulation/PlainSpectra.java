package org.spectraprep.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.spectraprep.spectra.Axis;

/** Simple spectra with known truth, for tests and benchmarks. */
public final class PlainSpectra {
  private PlainSpectra() {}

  /** Bands on a baseline, with white noise of one size and no spikes. */
  public static Truth withWhiteNoise(double[] signal, double[] baseline, double sd, long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double[] noiseSd = new double[signal.length];
    Arrays.fill(noiseSd, sd);
    return new Truth(
        signal,
        baseline,
        noiseSd,
        Arrays.stream(noiseSd).map(s -> s * random.nextGaussian()).toArray(),
        new double[signal.length]);
  }

  /**
   * A plain test spectrum of 1000 channels: five Gaussian bands up to height 1 on a gentle curve.
   */
  public static Truth bench(double noiseSd, long seed) {
    double[] x = Axis.even(0, 999, 1000, "").values();
    List<Band> bands =
        List.of(
            Band.gaussian(200, 6, 1),
            Band.gaussian(400, 10, 0.6),
            Band.gaussian(430, 8, 0.8),
            Band.gaussian(650, 5, 0.3),
            Band.gaussian(820, 8, 0.7));
    double[] baseline =
        Arrays.stream(x)
            .map(i -> 1 + 0.5 * Math.sin(Math.PI * i / 1000) + 0.5 * i / 1000)
            .toArray();
    return withWhiteNoise(Band.sum(bands, x), baseline, noiseSd, seed);
  }
}
