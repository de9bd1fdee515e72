package org.spectraprep.methods.band;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Geometry;

/**
 * The height that a band must exceed to be told from noise, and so to have a position and width.
 */
public final class DetectionLimit {
  /** With these channels on each side of a range, its noise is known to about 15%. */
  public static final int MARGIN = 48;

  /**
   * The highest of a hundred noisy channels, above a noisy baseline, passes this about once in
   * 1000.
   */
  private static final double NOISE_SDS = 5;

  /** In fewer channels, the differences are those of the band itself. */
  private static final int MIN_CHANNELS = 16;

  /** Noise seldom reaches this multiple of its median extreme. */
  private static final double MEDIAN_DIPS = 3.5;

  /** Beside a dip of noise lies a like bump half of the time; beside a real dip, seldom. */
  private static final double MIN_MIRRORED = 0.3;

  /** Fewer would not give a usable spread. */
  private static final int MIN_PAIRS = 20;

  /** Bounds the harm where real dips and bands alternate, as in a shuffled set. */
  private static final double MAX_SHARE_OF_STRONGEST = 0.2;

  private DetectionLimit() {}

  /** From the channel-to-channel noise of the finite values in and around the range. */
  public static double ofSpectrum(double[] surroundings) {
    return surroundings.length < MIN_CHANNELS
        ? 0
        : NOISE_SDS * NoiseEstimates.fromSecondDifferences(surroundings);
  }

  /**
   * Denoising leaves noise that is smooth, even shaped like a band, and no spectrum shows it alone.
   * But it points down as often as up, at random from pixel to pixel, so the dips tell how high its
   * bumps go. The limit is 0 for a map that has no such dips.
   *
   * @param extremes each pixel's {@link BandMeasure#extreme}
   */
  public static double ofMap(float[] extremes, Geometry geometry) {
    DoubleStream.Builder depths = DoubleStream.builder();
    DoubleStream.Builder bumps = DoubleStream.builder();
    long pairs = 0;
    for (int p = 0; p < extremes.length; p++) {
      if (extremes[p] < 0) {
        for (int beside :
            new int[] {
              geometry.neighbor(p, -1, 0),
              geometry.neighbor(p, 1, 0),
              geometry.neighbor(p, 0, -1),
              geometry.neighbor(p, 0, 1)
            }) {
          pairs += beside >= 0 && Float.isFinite(extremes[beside]) ? 1 : 0;
          if (beside >= 0 && extremes[beside] > 0) {
            depths.add(-extremes[p]);
            bumps.add(extremes[beside]);
          }
        }
      }
    }
    double[] heights = bumps.build().toArray();
    if (heights.length < MIN_PAIRS) {
      return 0;
    }
    double limit = MEDIAN_DIPS * Robust.median(depths.build().toArray());
    return Arrays.stream(heights).filter(height -> height <= limit).count() < MIN_MIRRORED * pairs
        ? 0
        : Math.min(limit, MAX_SHARE_OF_STRONGEST * strongest(extremes));
  }

  /** The third highest, so that a stray cosmic ray or two does not count. */
  private static double strongest(float[] extremes) {
    double[] heights =
        IntStream.range(0, extremes.length)
            .mapToDouble(p -> extremes[p])
            .filter(height -> height > 0)
            .sorted()
            .toArray();
    return heights[Math.max(0, heights.length - 3)];
  }
}
