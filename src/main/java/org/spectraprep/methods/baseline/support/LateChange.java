package org.spectraprep.methods.baseline.support;

import org.spectraprep.numerics.linalg.Vectors;

/**
 * Tells a fit that the iteration limit cut short from one that only jitters or creeps. Some fits
 * never meet their tolerance, and a warning on every pixel would say nothing.
 */
public final class LateChange {
  /**
   * asPLS jitters by under 1% and the sparse fits creep by 2%; fits cut short change by 5% and
   * more.
   */
  private static final double SLIGHT = 0.03;

  private LateChange() {}

  /** The pass, counted from 1, after which the last tenth of a run begins; 0 if there is none. */
  public static int checkpoint(int passes) {
    return passes - Math.max(1, passes / 10);
  }

  /**
   * Whether the corrected spectrum is much the same under an earlier baseline as under the last.
   */
  public static boolean isSlight(double[] values, double[] earlier, double[] last) {
    return Vectors.rmse(earlier, last) <= SLIGHT * Vectors.rmse(values, last);
  }
}
