package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.spectraprep.numerics.stats.Robust;

/**
 * The channels that read high or low in most spectra while those beside them do not. The optics
 * spread any real line over more than one channel.
 */
public record BadColumns(BitSet hot, BitSet cold) {
  /** With fewer, a cosmic ray could be the median. */
  private static final int MIN_SPECTRA = 3;

  /** In channels: enough to judge how rough the pattern is, and still local. */
  private static final int REACH = 20;

  /** In one spectrum's noise sd. A smaller flaw harms no result. */
  private static final double MIN_SD = 4;

  /** A flaw stands far above the uneven gain of the channels around it. */
  private static final double TIMES_PATTERN = 8;

  /**
   * A lone channel bends those beside it by half as much the other way. A line 1.2 channels wide at
   * half height bends them by this share.
   */
  private static final double MIN_RECOIL = 0.4;

  /** A hot channel's own shot noise and flicker, as a share of its height. */
  private static final double STEADY = 0.1;

  /** So many single-channel peaks to a channel are lines that the axis undersamples. */
  private static final double MAX_SHARE = 0.02;

  public static BadColumns of(SoundSample sample) {
    BadColumns found = new BadColumns(new BitSet(), new BitSet());
    int channels = sample.axis().size();
    if (sample.spectra().size() < MIN_SPECTRA || channels < REACH) {
      return found;
    }
    double[] pattern = pattern(sample);
    double least = MIN_SD * Math.max(sample.noise(), sample.quantum());
    for (int c = 2; c < channels - 2; c++) {
      double height = pattern[c];
      if (Math.abs(height) > least
          && Math.min(-pattern[c - 1] / height, -pattern[c + 1] / height) > MIN_RECOIL
          && Math.max(-pattern[c - 1] / height, -pattern[c + 1] / height) < 1
          && Math.abs(height) > TIMES_PATTERN * roughness(pattern, c)
          && (height < 0 || isSteady(sample, c, least))) {
        (height > 0 ? found.hot : found.cold).set(c);
      }
    }
    if (found.hot.cardinality() > Math.max(2, MAX_SHARE * channels)) {
      found.hot.clear();
    }
    return found;
  }

  /** The median over the spectra of each channel's height above the mean of its neighbours. */
  private static double[] pattern(SoundSample sample) {
    double[] pattern = new double[sample.axis().size()];
    double[] heights = new double[sample.spectra().size()];
    for (int c = 1; c < pattern.length - 1; c++) {
      int count = 0;
      for (double[] y : sample.spectra()) {
        heights[count] = heightAt(y, c);
        count += Double.isNaN(heights[count]) ? 0 : 1;
      }
      pattern[c] = count < MIN_SPECTRA ? 0 : Robust.median(Arrays.copyOf(heights, count));
    }
    return pattern;
  }

  /**
   * A hot channel adds the same to every spectrum, or the same share; a line follows its compound.
   */
  private static boolean isSteady(SoundSample sample, int c, double noise) {
    List<double[]> known =
        sample.spectra().stream().filter(y -> !Double.isNaN(heightAt(y, c))).toList();
    double[] heights = known.stream().mapToDouble(y -> heightAt(y, c)).toArray();
    double[] shares =
        known.stream().mapToDouble(y -> heightAt(y, c) / (y[c] - heightAt(y, c))).toArray();
    return Robust.deviation(heights) < noise / 2 + STEADY * Robust.median(heights)
        || (Arrays.stream(shares).allMatch(Double::isFinite)
            && Robust.deviation(shares) < STEADY / 2 * Robust.median(shares));
  }

  private static double heightAt(double[] y, int c) {
    return y[c] - (y[c - 1] + y[c + 1]) / 2;
  }

  private static double roughness(double[] pattern, int c) {
    double[] near =
        Arrays.stream(pattern, Math.max(0, c - REACH), Math.min(pattern.length, c + REACH + 1))
            .map(Math::abs)
            .toArray();
    return Robust.quantile(near, 0.75);
  }
}
