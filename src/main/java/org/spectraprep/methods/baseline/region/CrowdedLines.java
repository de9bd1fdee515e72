package org.spectraprep.methods.baseline.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectraprep.numerics.filter.Bins;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.NoiseModel;
import org.spectraprep.numerics.stats.Robust;

/**
 * Where lines crowd, even the lowest third of a block of channels lies on them. A fit through those
 * points then has, block after block, valleys under it that are deeper than noise can be.
 */
public final class CrowdedLines {
  /** In noise sd: the lowest of 32 values of noise lies 2 under their mean, give or take a half. */
  private static final double VALLEY = 2.5;

  /**
   * The blocks to each side that vote, so that a dead channel or an absorption line is outvoted.
   */
  private static final int VOTERS = 4;

  /** Lines inflate the noise estimate of most blocks, but hardly that of this quietest share. */
  private static final double QUIET = 0.25;

  private CrowdedLines() {}

  /**
   * The fit, lowered to the valleys where lines crowd.
   *
   * @param slack how far the fit may be off for other reasons, at each channel
   */
  public static double[] lowered(double[] values, double[] fit, double[] slack, int block) {
    int blocks = values.length / block;
    if (blocks <= VOTERS) {
      return fit;
    }
    // The model has the shot noise, and first differences the noise that neighbours share.
    NoiseModel white = NoiseModel.of(values);
    double quiet =
        Robust.quantile(
            IntStream.range(0, blocks)
                .mapToDouble(
                    b ->
                        NoiseEstimates.fromFirstDifferences(
                            Arrays.copyOfRange(values, b * block, (b + 1) * block)))
                .toArray(),
            QUIET);
    double[] depths = new double[blocks];
    for (int c = 0; c < blocks * block; c++) {
      double depth = fit[c] - values[c] - VALLEY * Math.max(quiet, white.sd(fit[c])) - slack[c];
      depths[c / block] = Math.max(depths[c / block], depth);
    }
    double[] usual = GaussianFilter.mirrored(VOTERS / 2.0).apply(RunningMedian.of(depths, VOTERS));
    double[] drop = new Bins(values.length, blocks).expand(usual);
    return IntStream.range(0, fit.length).mapToDouble(c -> fit[c] - Math.max(0, drop[c])).toArray();
  }
}
