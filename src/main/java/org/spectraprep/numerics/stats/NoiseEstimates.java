package org.spectraprep.numerics.stats;

import java.util.Arrays;
import org.spectraprep.numerics.linalg.Vectors;

/**
 * The noise of one spectrum, from its differences. Higher differences see less of the bands and the
 * background; wider ones see more of the noise that neighbouring channels share. Each method keeps
 * to the estimate that it was tuned or trained with. For noise that grows with the level, and for a
 * whole set, see {@link NoiseModel}.
 */
public final class NoiseEstimates {
  /** A spectrum must be longer than this for its spaced differences. */
  public static final int SPACED_SPAN = 6;

  private NoiseEstimates() {}

  /** The standard deviation of white noise. Steep bands inflate it. */
  public static double fromFirstDifferences(double[] spectrum) {
    return spectrum.length < 2 ? 0 : Robust.deviation(Vectors.differences(spectrum)) / Math.sqrt(2);
  }

  /**
   * The standard deviation of white noise, which slopes do not inflate. It differs from a lag of 1
   * by rounding alone.
   */
  public static double fromSecondDifferences(double[] spectrum) {
    return spectrum.length < 3
        ? 0
        : fromFirstDifferences(Vectors.differences(spectrum)) / Math.sqrt(3);
  }

  /** The white noise that would explain the second differences of points so far apart. */
  public static double fromSecondDifferencesAtLag(double[] values, int lag) {
    double[] bends = new double[values.length - 2 * lag];
    Arrays.setAll(bends, i -> values[i] - 2 * values[i + lag] + values[i + 2 * lag]);
    return Robust.deviation(bends) / Math.sqrt(6);
  }

  /**
   * The standard deviation from second differences of points three channels apart. Unlike those of
   * neighbours, they see the noise that an intensifier or a resampling spreads over channels. It
   * differs from a lag of 3 by rounding alone.
   */
  public static double fromSpacedDifferences(double[] spectrum) {
    return Robust.deviation(spacedDifferences(spectrum));
  }

  /** The same noise as it grows with the level. */
  public static NoiseModel modelFromSpacedDifferences(double[] y) {
    double[] levels = new double[y.length - SPACED_SPAN];
    Arrays.setAll(levels, c -> (y[c] + y[c + SPACED_SPAN / 2] + y[c + SPACED_SPAN]) / 3);
    return NoiseModel.fit(levels, spacedDifferences(y));
  }

  private static double[] spacedDifferences(double[] y) {
    double[] errors = new double[y.length - SPACED_SPAN];
    Arrays.setAll(
        errors, c -> (y[c] - 2 * y[c + SPACED_SPAN / 2] + y[c + SPACED_SPAN]) / Math.sqrt(6));
    return errors;
  }
}
