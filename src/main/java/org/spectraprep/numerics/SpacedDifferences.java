package org.spectraprep.numerics;

import java.util.Arrays;

/**
 * Second differences of points three channels apart, scaled to the size of the noise. Unlike those
 * of neighbours, they see the noise that an intensifier or a resampling spreads over channels.
 */
public final class SpacedDifferences {
  /** A spectrum must be longer than this. */
  public static final int SPAN = 6;

  private SpacedDifferences() {}

  public static double[] of(double[] y) {
    double[] errors = new double[y.length - SPAN];
    Arrays.setAll(errors, c -> (y[c] - 2 * y[c + SPAN / 2] + y[c + SPAN]) / Math.sqrt(6));
    return errors;
  }

  /** The noise as it grows with the level. */
  public static NoiseModel model(double[] y) {
    double[] levels = new double[y.length - SPAN];
    Arrays.setAll(levels, c -> (y[c] + y[c + SPAN / 2] + y[c + SPAN]) / 3);
    return NoiseModel.fit(levels, of(y));
  }
}
