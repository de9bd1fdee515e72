package org.spectraprep.methods.clean;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * The noise of a set: shot plus read noise, times what that law misses at each channel, as after an
 * intensity calibration.
 */
record Noise(NoiseModel model, double[] channelFactors, NoiseCorrelation correlation) {
  private static final int MOST_SPECTRA = 256;
  private static final int MOST_VALUES = 1 << 15;

  /** The values pooled for one channel factor. */
  private static final double POOL = 600;

  private static final double CLIP = 16;

  /** From differences along the spectra, which serves for any number of them. */
  static Noise along(Axis axis, double[][] spectra) {
    double[] ones = new double[axis.size()];
    Arrays.fill(ones, 1);
    return new Noise(NoiseModel.of(Tile.of(axis, thinned(spectra))), ones, NoiseCorrelation.NONE);
  }

  /** From what a fit leaves over, which also shows noise that is correlated along the spectrum. */
  static Noise left(double[][] levels, double[][] errors) {
    int channels = levels[0].length;
    long all = (long) levels.length * channels;
    long[] picks = new SplittableRandom(0).longs(Math.min(all, MOST_VALUES), 0, all).toArray();
    NoiseModel model = NoiseModel.fit(pick(levels, picks), pick(errors, picks));
    double[][] scaled = new double[levels.length][channels];
    double[] factors = new double[channels];
    for (int p = 0; p < levels.length; p++) {
      for (int c = 0; c < channels; c++) {
        scaled[p][c] = errors[p][c] / model.sd(levels[p][c]);
      }
      double sd = Math.max(1e-3, Robust.deviation(scaled[p]));
      for (int c = 0; c < channels; c++) {
        factors[c] += Math.min(CLIP, scaled[p][c] * scaled[p][c] / (sd * sd)) / levels.length;
      }
    }
    double[] pooled = GaussianFilter.mirrored(POOL / levels.length / 3).apply(factors);
    return new Noise(
        model,
        Arrays.stream(pooled).map(f -> Math.max(0.01, f)).toArray(),
        NoiseCorrelation.of(scaled));
  }

  /** An even share of the spectra, enough to measure noise by. */
  static double[][] thinned(double[][] spectra) {
    int count = Math.min(spectra.length, MOST_SPECTRA);
    return IntStream.range(0, count)
        .mapToObj(i -> spectra[i * spectra.length / count])
        .toArray(double[][]::new);
  }

  double[] variances(double[] levels) {
    double[] variances = new double[levels.length];
    model.variances(levels, variances, levels.length);
    Rows.multiply(variances, channelFactors, variances, levels.length);
    return variances;
  }

  /** How many times noisier than the model one spectrum is, as a ratio of standard deviations. */
  double excess(double[] values, double[] variances) {
    double[] steps = new double[values.length - 2];
    for (int c = 0; c < steps.length; c++) {
      steps[c] =
          Math.abs(values[c] - 2 * values[c + 1] + values[c + 2]) / Math.sqrt(variances[c + 1]);
    }
    double expected =
        Math.sqrt(Math.max(0.01, 6 - 8 * correlation.first() + 2 * correlation.second()));
    double typical = Robust.MAD_TO_SD * Robust.median(steps) / expected;
    // Counts of mostly zeros have a median of 0, and then the model knows better.
    return typical > 1e-3 ? typical : 1;
  }

  private static double[] pick(double[][] values, long[] picks) {
    int channels = values[0].length;
    return Arrays.stream(picks)
        .mapToDouble(i -> values[(int) (i / channels)][(int) (i % channels)])
        .toArray();
  }
}
