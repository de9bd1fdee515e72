package org.spectraprep.methods.baseline.support;

import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Sets aside dead or hot channels at the ends of a spectrum. A fit has no data beyond them to
 * outvote them, so one such point would tilt a hull or bend a polynomial along its whole length.
 */
public final class EndPoints {

  /** More channels than this are a filter's edge or a band, which the user should see. */
  private static final int MAX_OUTLIERS = 3;

  /** The steps further in that show what is ordinary at this end. */
  private static final int WITNESSES = 16;

  /** Noise almost never makes a step this many times the largest of the witnesses'. */
  private static final double JUMP = 4;

  private EndPoints() {}

  /** The spectra with outlying end points levelled. Rows that cannot change are shared. */
  public static Tile tamed(Tile spectra) {
    int size = spectra.channels();
    if (size <= 2 * MAX_OUTLIERS + WITNESSES) {
      return spectra;
    }
    double[][] rows = spectra.rows().clone();
    tame(rows, 0, 1);
    tame(rows, size - 1, -1);
    return spectra.withRows(rows);
  }

  private static void tame(double[][] rows, int end, int inward) {
    int width = rows[end].length;
    double[] step = new double[width];
    double[] largest = new double[width];
    for (int i = MAX_OUTLIERS + WITNESSES - 1; i >= 0; i--) {
      int c = end + i * inward;
      double[] inner = rows[c + inward];
      Rows.subtract(rows[c], inner, step, width);
      if (i < MAX_OUTLIERS) {
        rows[c] = rows[c].clone();
        for (int p = 0; p < width; p++) {
          if (Math.abs(step[p]) > JUMP * largest[p]) {
            rows[c][p] = inner[p];
            step[p] = 0;
          }
        }
      }
      Rows.keepLargestAbsolute(step, largest, width);
    }
  }
}
