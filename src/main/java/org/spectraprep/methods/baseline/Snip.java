package org.spectraprep.methods.baseline;

import org.spectraprep.methods.StepContext;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * Statistics-sensitive non-linear iterative peak clipping (Ryan et al. 1988, Nucl. Instrum. Methods
 * B 34, 396): each channel is cut down to the chord between two others, ever further apart.
 *
 * @param radius the furthest they get, in channels; 0 for the default
 */
public record Snip(int radius) implements WindowedBaseline {
  public Snip {
    BandRadius.require(radius);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int furthest =
        radius > 0
            ? radius
            : BandRadius.announce(defaultRadius(spectra.axis()), spectra.axis(), context);
    double[][] rows = EndPoints.tamed(spectra).copy().rows();
    int last = rows.length - 1;
    // A pass reads each row until it is `reach` channels further on; only then is the row reused.
    double[][] replaced = new double[furthest + 1][spectra.width()];
    for (int reach = 1; reach <= furthest; reach++) {
      context.stopIfCancelled();
      for (int c = 1; c < last; c++) {
        int left = Math.max(0, c - reach);
        int right = Math.min(last, c + reach);
        double[] before = left == 0 ? rows[0] : replaced[left % (reach + 1)];
        double[] clipped = replaced[c % (reach + 1)];
        clip(before, rows[c], rows[right], (double) (c - left) / (right - left), clipped);
        replaced[c % (reach + 1)] = rows[c];
        rows[c] = clipped;
      }
    }
    return spectra.withRows(rows);
  }

  /** The passes add up like a random walk: together they reach sqrt(radius^3 / 3) channels. */
  private static int defaultRadius(Axis axis) {
    return (int) Math.round(Math.cbrt(3 * Math.pow(BandRadius.scaled(1.5, axis), 2)));
  }

  private static void clip(
      double[] left, double[] middle, double[] right, double along, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = Math.min(middle[p], left[p] + along * (right[p] - left[p]));
    }
  }
}
