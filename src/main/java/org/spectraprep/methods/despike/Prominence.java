package org.spectraprep.methods.despike;

/** How far a channel stands above those around it: the quick first look for a spike. */
final class Prominence {
  /** The noise sd above which a channel is worth examining. */
  static final double SUSPECT = 5.5;

  /** Close enough to find a narrow spike between two bands. */
  private static final int NEAR = 2;

  /** Clear of the widest spike. */
  private static final int FAR = 8;

  private static final double NEAR_NOISE_GAIN = Math.sqrt(1.5);
  static final int FEWEST_CHANNELS = 2 * FAR;

  private Prominence() {}

  static double at(double[] values, int c) {
    return values[c] - Math.min(sides(values, c, NEAR), sides(values, c, FAR));
  }

  /**
   * A measure of the noise that broad shapes do not reach, and that holds for resampled spectra.
   */
  static double roughness(double[] values, int c) {
    return (values[c] - sides(values, c, NEAR)) / NEAR_NOISE_GAIN;
  }

  /** {@link #at} for every column of a tile. */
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
