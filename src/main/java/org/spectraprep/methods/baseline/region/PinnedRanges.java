package org.spectraprep.methods.baseline.region;

import java.util.Arrays;
import java.util.List;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.numerics.linalg.Whittaker;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Range;
import org.spectraprep.spectra.Tile;

/**
 * Bends any baseline so that it passes through given ranges. The bend is the smoothest one that
 * meets the spectrum there, and leaves the baseline alone wherever it already touches.
 */
public final class PinnedRanges {
  /** In noise sd: a baseline this near the spectrum touches it. */
  private static final double TOUCHING = 2;

  /** How many times a range outweighs all the touching channels within the bend's reach. */
  private static final double PULL = 100;

  /** The weight of every other channel, which only keeps the system solvable. */
  private static final double FREE = 1e-6;

  private PinnedRanges() {}

  /** The bent baselines. */
  public static Tile pin(List<Range> ranges, Tile spectra, Tile fits, StepContext context) {
    List<Region> regions = Region.runs(Range.mask("through", ranges, spectra.axis()));
    double reach = BandRadius.scaled(0.5, spectra.axis());
    double[][] values = spectra.spectra();
    return fits.mapSpectra(
        (p, fit) -> {
          context.stopIfCancelled();
          double near = TOUCHING * NoiseEstimates.fromSecondDifferences(values[p]);
          double[] weights = new double[fit.length];
          Arrays.setAll(weights, c -> Math.abs(values[p][c] - fit[c]) < near ? 1 : FREE);
          double[] wanted = new double[fit.length];
          for (Region region : regions) {
            for (int c = region.start(); c < region.end(); c++) {
              weights[c] = Math.max(1, PULL * reach / region.width());
              wanted[c] = values[p][c] - fit[c];
            }
          }
          Rows.add(Whittaker.smooth(wanted, weights, Math.pow(reach, 4)), fit, fit.length);
          return fit;
        });
  }
}
