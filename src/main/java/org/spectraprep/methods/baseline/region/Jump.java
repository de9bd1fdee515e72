package org.spectraprep.methods.baseline.region;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A step of the baseline within one channel, as at a detector's seam.
 *
 * @param channel the first channel beyond the step
 * @param height how far the baseline rises there
 */
public record Jump(int channel, double height) {
  /** In noise sd. The sharpness of white noise has 2.2, so this is rarely met by chance. */
  private static final double CLEAR = 8;

  /** The share by which the step in the spectrum may differ from that between the flanks. */
  private static final double MISMATCH = 0.4;

  /** Beside a step the sharpness is half its height. Anything near as sharp means rugged bands. */
  private static final double RUNNER_UP = 0.75;

  /** The step in a region, if the flanks are offset and the spectrum jumps by as much. */
  public static Optional<Jump> within(Region region, double[] y, Flank left, Flank right) {
    double height = right.offsetFrom(left);
    double noise = Math.max(right.rounding(), Math.max(left.scatter(), right.scatter()));
    if (!(Math.abs(height) > CLEAR * noise)) {
      return Optional.empty();
    }
    int from = Math.max(2, region.start());
    int to = Math.min(y.length - 2, region.end());
    return IntStream.rangeClosed(from, to)
        .boxed()
        .max(Comparator.comparingDouble(c -> sharpness(y, c) / height))
        .filter(c -> Math.abs(sharpness(y, c) / height - 1) < MISMATCH)
        .filter(
            c ->
                IntStream.rangeClosed(from, to)
                    .allMatch(
                        other ->
                            other == c
                                || Math.abs(sharpness(y, other) / sharpness(y, c)) < RUNNER_UP))
        .map(c -> new Jump(c, height));
  }

  /** The rise into a channel, less the rises on either side, which a smooth band shares. */
  private static double sharpness(double[] y, int c) {
    return y[c] - y[c - 1] - (y[c - 1] - y[c - 2] + y[c + 1] - y[c]) / 2;
  }
}
