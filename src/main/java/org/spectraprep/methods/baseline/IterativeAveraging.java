package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.Iteration;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Lowers each channel to the mean of its two neighbours, again and again (Shen et al. 2018, Opt.
 * Express 26, A609).
 *
 * @param convergence when the refitting stops
 */
public record IterativeAveraging(Convergence convergence) implements Baseline {
  /** A pass is quadratic in the channels, so longer spectra are thinned out first. */
  private static final int MAX_CHANNELS = 2048;

  /** Enough to draw each dip into the channels beside it before every other one is dropped. */
  private static final int SWEEPS_BEFORE_THINNING = 8;

  /** A pass that removes only this share of all that has gone has reached the hull. */
  private static final double NOTHING_LEFT = 2e-4;

  @Override
  public int largestTile() {
    return 64;
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    return spectra.withRows(lower(EndPoints.tamed(spectra).copy().rows(), spectra, context));
  }

  private double[][] lower(double[][] rows, Tile spectra, StepContext context) {
    int width = spectra.width();
    if (rows.length <= MAX_CHANNELS) {
      return Iteration.run(
          new Passes(rows, new double[width], new double[width], context),
          spectra,
          convergence,
          context);
    }
    for (int sweep = 0; sweep < SWEEPS_BEFORE_THINNING; sweep++) {
      sweep(rows, 1);
    }
    double[][] thinned = new double[(rows.length + 1) / 2][];
    Arrays.setAll(thinned, c -> rows[2 * c]);
    double[][] lowered = lower(thinned, spectra, context);
    for (int c = 0; c < lowered.length; c++) {
      rows[2 * c] = lowered[c];
    }
    for (int c = 1; c < rows.length - 1; c += 2) {
      average(rows[c - 1], rows[c], rows[c + 1]);
    }
    return rows;
  }

  private static void sweep(double[][] rows, int margin) {
    for (int c = margin; c < rows.length - margin; c++) {
      average(rows[c - 1], rows[c], rows[c + 1]);
    }
  }

  private static void average(double[] left, double[] middle, double[] right) {
    for (int p = 0; p < middle.length; p++) {
      middle[p] = Math.min(middle[p], (left[p] + right[p]) * 0.5);
    }
  }

  /** Holds the area that the last pass removed from each lane, and that all have. */
  private record Passes(double[][] result, double[] removed, double[] total, StepContext context)
      implements Iteration.State {
    @Override
    public double[] advance() {
      double[] before = Rows.columnMeans(result, removed.length);
      for (int margin = 1; margin < result.length / 2; margin++) {
        context.stopIfCancelled();
        sweep(result, margin);
      }
      double[] after = Rows.columnMeans(result, removed.length);
      double[] change = new double[removed.length];
      for (int p = 0; p < change.length; p++) {
        double area = before[p] - after[p];
        total[p] += area;
        change[p] = area > NOTHING_LEFT * total[p] ? Math.abs(area - removed[p]) / area : 0;
        removed[p] = area;
      }
      return change;
    }

    @Override
    public Iteration.State narrowedTo(int[] lanes) {
      return new Passes(
          Iteration.select(result, lanes),
          Iteration.select(removed, lanes),
          Iteration.select(total, lanes),
          context);
    }
  }
}
