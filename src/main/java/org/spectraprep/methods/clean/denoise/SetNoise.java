package org.spectraprep.methods.clean.denoise;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * The noise of a set: shot plus read noise, times what that law misses at each channel, as after an
 * intensity calibration.
 *
 * @param isRounded whether the noise is less than one count, so that most of it is rounded away
 */
public record SetNoise(
    NoiseModel model, double[] channelFactors, NoiseCorrelation correlation, boolean isRounded) {
  /** Enough to measure noise to about a percent. */
  private static final int MAX_SPECTRA = 256;

  private static final int MAX_VALUES = 1 << 15;

  /** The values pooled for one channel factor. */
  private static final double POOL = 600;

  /** Squared errors count up to 4 sd, which leaves bands out. */
  private static final double CLIP = 16;

  /** Noise of half a count leaves this share of adjacent channels equal. */
  private static final double EQUAL_SHARE = 0.5;

  /** Left-over bands make a residual this much smoother than white noise, */
  private static final double SLOW = 0.9;

  /** and its tails this much heavier; resampling only makes it smoother. */
  private static final double HEAVY_TAILS = 1.06;

  /** From differences along the spectra, which serves for any number of them. */
  static SetNoise along(Axis axis, double[][] spectra) {
    double[] ones = new double[axis.size()];
    Arrays.fill(ones, 1);
    double[][] some = thinned(spectra);
    NoiseModel model = NoiseModel.of(Tile.of(axis, some));
    double rounded = roundedVariance(some);
    return new SetNoise(
        rounded > 0 ? new NoiseModel(rounded, 0, rounded) : model,
        ones,
        NoiseCorrelation.NONE,
        rounded > 0);
  }

  /**
   * The variance of noise so small that most values equal the next, or else 0. Medians see only the
   * equal ones, so this is a mean square, with steps capped to leave bands out.
   */
  private static double roundedVariance(double[][] spectra) {
    double[] steps =
        Arrays.stream(spectra)
            .flatMapToDouble(spectrum -> Arrays.stream(Vectors.differences(spectrum)))
            .limit(8 * MAX_VALUES)
            .map(Math::abs)
            .toArray();
    double[] changes = Arrays.stream(steps).filter(step -> step > 0).toArray();
    if (changes.length == 0 || changes.length > (1 - EQUAL_SHARE) * steps.length) {
      return 0;
    }
    double count = Robust.quantile(changes, 0.1);
    double[] small = Arrays.stream(changes).filter(step -> step < 1.5 * count).toArray();
    // Padding and clipping also leave values equal, but the other steps then come in all sizes.
    return small.length < changes.length / 2 ? 0 : Vectors.dot(small, small) / (2 * steps.length);
  }

  /**
   * From what a fit leaves over, which also shows noise that is correlated along the spectrum.
   * Empty if bands were left too, as among unlike spectra.
   */
  static Optional<SetNoise> left(double[][] levels, double[][] errors) {
    int channels = levels[0].length;
    long all = (long) levels.length * channels;
    long[] picks = new SplittableRandom(0).longs(Math.min(all, MAX_VALUES), 0, all).toArray();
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
    NoiseCorrelation correlation = NoiseCorrelation.of(scaled);
    SetNoise noise =
        new SetNoise(
            model, Arrays.stream(pooled).map(f -> Math.max(0.01, f)).toArray(), correlation, false);
    double[] tails = Arrays.stream(scaled).mapToDouble(noise::tails).toArray();
    boolean slow = correlation.bendSd() < SLOW * NoiseCorrelation.NONE.bendSd();
    return slow && Robust.median(tails) > HEAVY_TAILS ? Optional.empty() : Optional.of(noise);
  }

  /** The root mean square over the robust deviation, which is 1 for normal noise. */
  private double tails(double[] scaled) {
    double[] even = new double[scaled.length];
    Arrays.setAll(even, c -> scaled[c] / Math.sqrt(channelFactors[c]));
    return Vectors.norm(even) / Math.sqrt(even.length) / Robust.deviation(even);
  }

  /** An even share of the spectra, enough to measure noise by. */
  static double[][] thinned(double[][] spectra) {
    int count = Math.min(spectra.length, MAX_SPECTRA);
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
    double typical = Robust.MAD_TO_SD * Robust.median(steps) / correlation.bendSd();
    // Counts of mostly zeros have a median of 0, and then the model knows better.
    return typical > 1e-3 && !isRounded ? typical : 1;
  }

  private static double[] pick(double[][] values, long[] picks) {
    int channels = values[0].length;
    return Arrays.stream(picks)
        .mapToDouble(i -> values[(int) (i / channels)][(int) (i % channels)])
        .toArray();
  }
}
