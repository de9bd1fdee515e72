package org.spectraprep.methods.despike.support;

import java.util.stream.IntStream;

/** Tells a spike from the top of a strong band by its shape alone, whatever its height. */
public final class SpikeShape {
  /** The channels to each side in which a peak's foot is sought: past a spike's skirt. */
  private static final int REACH = 8;

  /** In channels at half height: a well-sampled band is wider, and most rays are narrower. */
  private static final int WIDEST = 3;

  /** A band 3 channels wide bends by less than this share of its height; a spike has corners. */
  public static final double BAND_BEND = 0.7;

  /** The top of a band 3 channels wide bends at most 4 times as much as its feet. */
  private static final double ISOLATION = 5;

  private SpikeShape() {}

  /** Whether the peak at this summit is narrow with sharp corners, or a lone kink on a band. */
  public static boolean isSpike(double[] y, int summit) {
    double bend = sharpestBend(y, summit - 1, summit + 1);

    return bend > ISOLATION * bendAround(y, summit)
        || (width(y, summit) <= WIDEST && bend > BAND_BEND * (y[summit] - foot(y, summit)));
  }

  /**
   * Whether the summit is one tooth of the jagged top of a band that is clearly wider than a spike.
   */
  public static boolean isJaggedTop(double[] y, int summit, int widestSpike) {
    return width(y, summit) > widestSpike + 1
        && sharpestBend(y, summit - 1, summit + 1) < ISOLATION * bendAround(y, summit);
  }

  private static double bendAround(double[] y, int summit) {
    return Math.max(
        sharpestBend(y, summit - 6, summit - 3), sharpestBend(y, summit + 3, summit + 6));
  }

  private static double foot(double[] y, int summit) {
    return Math.max(lowest(y, summit, -1, REACH), lowest(y, summit, 1, REACH));
  }

  private static int width(double[] y, int summit) {
    double half = (foot(y, summit) + y[summit]) / 2;
    return 1 + run(y, summit, -1, half) + run(y, summit, 1, half);
  }

  /** The lowest value within reach on one side; an end of the spectrum sets no floor. */
  public static double lowest(double[] y, int summit, int direction, int reach) {
    return IntStream.rangeClosed(1, reach)
        .map(i -> summit + direction * i)
        .filter(c -> c >= 0 && c < y.length)
        .mapToDouble(c -> y[c])
        .min()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** How many channels in a row stay above a level on one side. */
  public static int run(double[] y, int summit, int direction, double level) {
    int c = summit + direction;
    while (c >= 0 && c < y.length && y[c] > level) {
      c += direction;
    }
    return Math.abs(c - summit) - 1;
  }

  /** The largest second difference at these channels, both included. */
  public static double sharpestBend(double[] y, int first, int last) {
    return IntStream.rangeClosed(Math.max(1, first), Math.min(y.length - 2, last))
        .mapToDouble(c -> Math.abs(y[c - 1] - 2 * y[c] + y[c + 1]))
        .max()
        .orElse(0);
  }
}
