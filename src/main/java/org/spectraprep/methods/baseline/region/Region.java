package org.spectraprep.methods.baseline.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Robust;

/**
 * The channels from {@code start} up to, but without, {@code end}.
 *
 * @param start the first channel
 * @param end the channel after the last
 */
public record Region(int start, int end) {

  /** In noise sd: the usual limit of detection. */
  private static final double THRESHOLD = 3;

  /** Halves the noise, and lowers even a band 5 channels wide by only a fifth. */
  private static final GaussianFilter SMOOTHING = GaussianFilter.mirrored(1.5);

  public int width() {
    return end - start;
  }

  /** The runs of marked channels, in order. */
  public static List<Region> runs(boolean[] marked) {
    List<Region> runs = new ArrayList<>();
    int start = 0;
    for (int c = 0; c <= marked.length; c++) {
      if (c == marked.length || !marked[c]) {
        if (c > start) {
          runs.add(new Region(start, c));
        }
        start = c + 1;
      }
    }
    return runs;
  }

  /** Marks each run of positive values in which one passes its limit, and a margin to each side. */
  public static boolean[] around(
      double[] values, IntToDoubleFunction limit, IntUnaryOperator marginOfWidth) {
    boolean[] positive = new boolean[values.length];
    for (int c = 0; c < values.length; c++) {
      positive[c] = values[c] > 0;
    }
    boolean[] marked = new boolean[values.length];
    for (Region run : runs(positive)) {
      if (IntStream.range(run.start, run.end).anyMatch(c -> values[c] > limit.applyAsDouble(c))) {
        int margin = marginOfWidth.applyAsInt(run.width());
        Arrays.fill(
            marked,
            Math.max(0, run.start - margin),
            Math.min(values.length, run.end + margin),
            true);
      }
    }
    return marked;
  }

  /** Marks the bands that stand clear of the noise above a rough baseline, down to their feet. */
  public static boolean[] bands(double[] spectrum, double[] rough, IntUnaryOperator marginOfWidth) {
    double[] residuals = new double[spectrum.length];
    Rows.subtract(spectrum, rough, residuals, residuals.length);
    double[] below = Arrays.stream(residuals).filter(r -> r < 0).toArray();
    // The spread below the fit also counts noise that neighbours share, and the fit's own error.
    double spread = below.length == 0 ? 0 : -Robust.MAD_TO_SD * Robust.median(below);
    double rounding = 1e-6 * Arrays.stream(spectrum).map(Math::abs).max().orElseThrow();
    double noise =
        Math.max(rounding, Math.max(spread, NoiseEstimates.fromFirstDifferences(residuals)));
    double[] excess = SMOOTHING.apply(residuals);
    Arrays.setAll(excess, c -> excess[c] - noise / 2);
    return around(excess, c -> (THRESHOLD - 0.5) * noise, marginOfWidth);
  }
}
