package org.spectraprep.methods.scatter;

import org.spectraprep.methods.StepContext;

/** What the scatter corrections do with a fitted gain. */
final class Gains {
  private Gains() {}

  /**
   * Reports a gain and returns its inverse.
   *
   * @param zero the size up to which it is only rounding error, as for a flat spectrum
   */
  static double inverse(double gain, double zero, int pixel, StepContext context) {
    context.measure("gain", pixel, gain);
    if (gain < -zero) {
      context.flag(
          "had a negative gain, so they are unlike the reference and were turned over", pixel);
    }
    return Math.abs(gain) > zero ? 1 / gain : Double.NaN;
  }
}
