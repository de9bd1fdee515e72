package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.BitSet;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.stats.Robust;

/**
 * Finds narrow dips far below all that is near: dead channels, and the cosmic rays of a subtracted
 * dark spectrum. The valley between two bands stays above the background, and so is none.
 */
final class Dips {
  /** The most channels below half the depth. */
  static final int WIDEST = 3;

  /** In channels: several times the widest dip, so that it cannot shift the level around it. */
  private static final int REACH = 20;

  /** A quick first test, kept below the real one. */
  private static final double SUSPECT_SD = 5;

  /** Noise does not dip this far, even once in a large map. */
  private static final double MIN_SD = 7;

  /** Beside a sure dip, less evidence makes a channel part of it. */
  private static final double SKIRT_SD = 3;

  /** As a share of the depth, the steepest step of an absorption line 2.3 channels wide. */
  private static final double ABRUPT = 0.6;

  /** So many dips to a channel are the spectrum's own lines. */
  private static final double MAX_SHARE = 0.03;

  /** Enough for a rough noise level, which the first test needs for every spectrum. */
  private static final int NOISE_SAMPLES = 96;

  private Dips() {}

  /** The spectrum may hold NaN; its noise is taken for no less than the quantum. */
  static BitSet find(double[] y, double quantum) {
    BitSet dips = new BitSet();
    if (y.length < REACH) {
      return dips;
    }
    double sd = Math.max(quantum, noise(y, 0, y.length, Math.max(1, y.length / NOISE_SAMPLES)));
    double margin = SUSPECT_SD * sd;
    int count = 0;
    for (int c = 3; c < y.length - 3; c++) {
      double level = y[c] + margin;
      if ((y[c - 3] > level || y[c - 2] > level)
          && (y[c + 3] > level || y[c + 2] > level)
          && y[c] <= y[c - 1]
          && y[c] < y[c + 1]) {
        count += examine(y, c, sd, dips) ? 1 : 0;
      }
    }
    return count > Math.max(WIDEST, MAX_SHARE * y.length) ? new BitSet() : dips;
  }

  private static boolean examine(double[] y, int c, double leastSd, BitSet dips) {
    int from = Math.max(0, c - REACH);
    int to = Math.min(y.length, c + REACH + 1);
    double[] near = finite(y, from, to);
    double below = Robust.quantile(near, 0.25) - y[c];
    if (near.length < REACH / 2 || below <= MIN_SD * leastSd) {
      return false;
    }
    double sd = Math.max(leastSd, noise(y, from, to, 1));
    double level =
        Math.min(
            Robust.median(finite(y, c - REACH / 2, c)),
            Robust.median(finite(y, c + 1, c + REACH / 2 + 1)));
    if (below <= MIN_SD * sd
        || level - y[c] <= MIN_SD * sd
        || under(y, c, (level + y[c]) / 2, WIDEST).length() > WIDEST) {
      return false;
    }
    Holes.Span dip = under(y, c, level - SKIRT_SD * sd, WIDEST - 1);
    double steepest = 0;
    for (int i = Math.max(1, dip.from()); i <= Math.min(y.length - 1, dip.to()); i++) {
      steepest = Math.max(steepest, Math.abs(y[i] - y[i - 1]));
    }
    if (steepest < ABRUPT * (level - y[c])) {
      return false;
    }
    dips.set(dip.from(), dip.to());
    return true;
  }

  /** The channels around this one that are under a level, no more than so many to each side. */
  private static Holes.Span under(double[] y, int c, double level, int reach) {
    int from = c;
    while (from > Math.max(0, c - reach) && y[from - 1] < level) {
      from--;
    }
    int to = c + 1;
    while (to < Math.min(y.length, c + reach + 1) && y[to] < level) {
      to++;
    }
    return new Holes.Span(from, to);
  }

  /**
   * From steps over two channels, which see noise that neighbours share. Slopes and bands inflate
   * it, and so they should: nothing is a dip among them.
   */
  private static double noise(double[] y, int from, int to, int stride) {
    double[] steps = new double[(to - from) / stride + 1];
    int count = 0;
    for (int c = from; c < to - 2; c += stride) {
      steps[count] = Math.abs(y[c + 2] - y[c]);
      count += Double.isNaN(steps[count]) ? 0 : 1;
    }
    return count == 0
        ? 0
        : Robust.MAD_TO_SD * Robust.median(Arrays.copyOf(steps, count)) / Math.sqrt(2);
  }

  private static double[] finite(double[] y, int from, int to) {
    return Arrays.stream(y, Math.max(0, from), Math.min(y.length, to))
        .filter(Double::isFinite)
        .toArray();
  }
}
