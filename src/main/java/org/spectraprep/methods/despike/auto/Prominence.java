package org.spectraprep.methods.despike.auto;

import java.util.Arrays;

/** How far a channel stands above those around it: the quick first look for a spike. */
public final class Prominence {
  /**
   * The noise sd above which a channel is worth examining: just under the least height of a spike,
   * and seldom reached by noise.
   */
  static final double SUSPECT = 5.5;

  /** Close enough to find a narrow spike between two bands. */
  private static final int NEAR = 2;

  /** Clear of the widest spike. */
  private static final int FAR = 8;

  /** The sd of a value less the mean of two others, for unit noise. */
  private static final double NOISE_GAIN = Math.sqrt(1.5);

  public static final int MIN_CHANNELS = 2 * FAR;

  private Prominence() {}

  static double at(double[] values, int c) {
    return values[c] - Math.min(sides(values, c, NEAR), sides(values, c, FAR));
  }

  /**
   * A measure of the noise that broad shapes do not reach, and that holds for resampled spectra.
   */
  static double roughness(double[] values, int c) {
    return (values[c] - sides(values, c, NEAR)) / NOISE_GAIN;
  }

  static double at(double[][] rows, int c, int column) {
    int from = Math.max(0, Math.min(c - FAR, rows.length - 2 * FAR - 1));
    return at(
        Arrays.stream(rows, from, Math.min(rows.length, from + 2 * FAR + 1))
            .mapToDouble(row -> row[column])
            .toArray(),
        c - from);
  }

  /** The same over the span of a wide spike, which in smoothed spectra is far more. */
  static double waviness(double[] values, int c) {
    return (values[c] - sides(values, c, FAR)) / NOISE_GAIN;
  }

  /** The prominence of every column of a tile. */
  static void alongRow(double[][] rows, int c, double[] out) {
    double[] center = rows[c];
    double[] nearBefore = rows[before(c, NEAR)];
    double[] nearAfter = rows[after(c, NEAR, rows.length)];
    double[] farBefore = rows[before(c, FAR)];
    double[] farAfter = rows[after(c, FAR, rows.length)];
    for (int p = 0; p < out.length; p++) {
      out[p] = center[p] - 0.5 * Math.min(nearBefore[p] + nearAfter[p], farBefore[p] + farAfter[p]);
    }
  }

  private static double sides(double[] values, int c, int distance) {
    return 0.5 * (values[before(c, distance)] + values[after(c, distance, values.length)]);
  }

  private static int before(int c, int distance) {
    return c >= distance ? c - distance : c + distance;
  }

  private static int after(int c, int distance, int channels) {
    return c + distance < channels ? c + distance : c - distance;
  }
}
