package org.spectraprep.methods.despike.auto;

import org.spectraprep.methods.despike.support.ConditionalNormal;

/** Natural logarithms of how probable a stretch of spectrum is under some model. */
final class Evidence {
  /**
   * The chi-square per value that is still put down to chance: for the 33 values of a window, a
   * little over one sd above 1.
   */
  private static final double SLACK = 1.3;

  private Evidence() {}

  static double of(ConditionalNormal values) {
    return of(values, values.chiSquare());
  }

  /** A poor fit is taken for louder noise, so that of two wrong models neither wins by much. */
  static double of(ConditionalNormal values, double chiSquare) {
    double scale = noiseScale(values, chiSquare);
    return -0.5 * (values.logDeterminant() + chiSquare / (scale * scale))
        - SLACK * values.known() * Math.log(scale);
  }

  /** How much louder than expected the noise would have to be; 1 or more. */
  static double noiseScale(ConditionalNormal values, double chiSquare) {
    return Math.sqrt(Math.max(1, chiSquare / (SLACK * values.known())));
  }
}
