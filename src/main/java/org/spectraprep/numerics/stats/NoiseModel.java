package org.spectraprep.numerics.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.spectraprep.spectra.Require;
import org.spectraprep.spectra.Tile;

/**
 * Read noise plus shot noise, with unknown gain and offset: the variance of a value is a straight
 * line in its level.
 *
 * @param intercept may be negative, as the detector's offset carries no shot noise
 * @param slope the gain, in counts per photon; 0 for noise of one size
 * @param floor the least variance, always above 0 so that it can be divided by
 */
public record NoiseModel(double intercept, double slope, double floor) {
  /** Fixes the variance of each bin to a few percent; more would only take longer. */
  private static final int MAX_SAMPLES = 1 << 16;

  /** Gives a variance to about a quarter, the least that is of use to the line. */
  private static final int SMALLEST_BIN = 40;

  /** Enough for a line to outvote the bins that bands spoil, with many values in each. */
  private static final int BINS = 12;

  /** The weights of so few bins settle within a handful of refits. */
  private static final int REFITS = 8;

  /** The channels of a fourth difference. */
  private static final int WINDOW = 5;

  /** The share of a bin's variance by which it may miss the line before it loses weight. */
  private static final double TOLERANCE = 0.1;

  /** The relative precision of float32, in which spectra are stored. */
  private static final double ROUNDING = 1e-7;

  /** In sd. It keeps 99.7% of normal noise, and drops spikes and sharp bands. */
  private static final double CLIP = 3;

  /** The variance of unit normal noise within the clip. */
  private static final double CLIPPED_VARIANCE = 0.9733;

  private record Bin(double level, double variance, int count) {}

  public NoiseModel {
    Require.finite("The noise intercept", intercept);
    Require.nonNegative("The noise slope", slope);
    Require.positive("The noise floor", floor);
  }

  /** The white noise of one spectrum. */
  public static NoiseModel of(double[] spectrum) {
    return of(new double[][] {spectrum});
  }

  /**
   * The white noise of a set, from fourth differences, which bands and backgrounds hardly reach. A
   * hundred spectra are plenty. Constant stretches, such as blank spectra, are passed over.
   */
  public static NoiseModel of(Tile spectra) {
    return of(spectra.spectra());
  }

  private static NoiseModel of(double[][] spectra) {
    long windows = (long) Math.max(0, spectra[0].length - WINDOW + 1) * spectra.length;
    int wanted = (int) Math.min(windows, MAX_SAMPLES);
    double[] levels = new double[wanted];
    double[] errors = new double[wanted];
    SplittableRandom jitter = new SplittableRandom(0);
    int count = 0;
    for (int i = 0; i < wanted; i++) {
      long window =
          wanted == windows ? i : jitter.nextLong(i * windows / wanted, (i + 1) * windows / wanted);
      int c = (int) (window / spectra.length);
      double[] y = spectra[(int) (window % spectra.length)];
      double outer = y[c] + y[c + 4];
      double inner = y[c + 1] + y[c + 3];
      double center = y[c + 2];
      if (y[c] != center || y[c + 1] != center || y[c + 3] != center || y[c + 4] != center) {
        levels[count] = (outer + inner + center) / WINDOW;
        errors[count++] = (outer - 4 * inner + 6 * center) / Math.sqrt(70);
      }
    }
    return count == 0
        ? fit(new double[] {spectra[0][0]}, new double[1])
        : fit(Arrays.copyOf(levels, count), Arrays.copyOf(errors, count));
  }

  /** The model of errors with mean 0, each observed at a level. A minority may be outliers. */
  public static NoiseModel fit(double[] levels, double[] errors) {
    double total = 0;
    for (double level : levels) {
      total += Math.abs(level);
    }
    double rounding = ROUNDING * total / Math.max(1, levels.length);
    double least = Math.max(rounding * rounding, 1e-60);
    List<Bin> bins = bins(levels, errors, least);
    if (bins.isEmpty()) {
      return new NoiseModel(least, 0, least);
    }
    double typical = Robust.median(bins.stream().mapToDouble(Bin::variance).toArray());
    double floor = Math.max(least, bins.stream().mapToDouble(Bin::variance).min().orElse(0) / 2);
    NoiseModel model = new NoiseModel(typical, 0, floor);
    for (int refit = 0; refit < REFITS; refit++) {
      model = model.refitted(bins, refit == 0);
    }
    return model;
  }

  public double variance(double level) {
    return Math.max(floor, intercept + slope * level);
  }

  public double sd(double level) {
    return Math.sqrt(variance(level));
  }

  /** The standard deviation at each level of a spectrum, which is best smoothed first. */
  public double[] sd(double[] levels) {
    double[] sd = new double[levels.length];
    for (int c = 0; c < sd.length; c++) {
      sd[c] = sd(levels[c]);
    }
    return sd;
  }

  /** The variance at each of the first n levels of a row. */
  public void variances(double[] levels, double[] out, int n) {
    for (int p = 0; p < n; p++) {
      out[p] = Math.max(floor, intercept + slope * levels[p]);
    }
  }

  /**
   * Bins of equal count, then ever smaller ones, as the few high levels say most about the slope.
   */
  private static List<Bin> bins(double[] levels, double[] errors, double least) {
    int n = levels.length;
    int[] order = Ranks.ascending(levels);
    List<Bin> bins = new ArrayList<>();
    int from = 0;
    while (from < n) {
      int size = Math.max(SMALLEST_BIN, Math.min(n / BINS, (n - from) / 2));
      int to = n - from < size + SMALLEST_BIN ? n : from + size;
      double[] members = new double[to - from];
      double[] sizes = new double[to - from];
      for (int i = from; i < to; i++) {
        members[i - from] = levels[order[i]];
        sizes[i - from] = Math.abs(errors[order[i]]);
      }
      bins.add(new Bin(Robust.median(members), Math.max(least, clippedVariance(sizes)), to - from));
      from = to;
    }
    return bins;
  }

  /** Steadier than the median alone, above all on counts of a few whole photons. */
  private static double clippedVariance(double[] sizes) {
    double median = Robust.median(sizes);
    double limit = median > 0 ? CLIP * Robust.MAD_TO_SD * median : Double.POSITIVE_INFINITY;
    double squares = 0;
    int count = 0;
    for (double size : sizes) {
      if (size <= limit) {
        squares += size * size;
        count++;
      }
    }
    return squares / Math.max(1, count) / CLIPPED_VARIANCE;
  }

  /**
   * Least squares in relative terms. Bins far off the line, as on sharp bands, count for little.
   */
  private NoiseModel refitted(List<Bin> bins, boolean first) {
    double[] weights = new double[bins.size()];
    double total = 0;
    double meanLevel = 0;
    double meanVariance = 0;
    for (int i = 0; i < weights.length; i++) {
      Bin bin = bins.get(i);
      double expected = first ? bin.variance() : variance(bin.level());
      // A clipped variance of n values has a relative variance of about 3 / n.
      double scatter = TOLERANCE * TOLERANCE + 3.0 / bin.count();
      double miss = bin.variance() / expected - 1;
      weights[i] = bin.count() * Math.pow(floor / expected, 2) / (1 + miss * miss / (4 * scatter));
      total += weights[i];
      meanLevel += weights[i] * bin.level();
      meanVariance += weights[i] * bin.variance();
    }
    meanLevel /= total;
    meanVariance /= total;
    double spread = 0;
    double covariance = 0;
    for (int i = 0; i < weights.length; i++) {
      double distance = bins.get(i).level() - meanLevel;
      spread += weights[i] * distance * distance;
      covariance += weights[i] * distance * (bins.get(i).variance() - meanVariance);
    }
    double gain = bins.size() > 2 && spread > 0 ? Math.max(0, covariance / spread) : 0;
    return new NoiseModel(meanVariance - gain * meanLevel, gain, floor);
  }
}
