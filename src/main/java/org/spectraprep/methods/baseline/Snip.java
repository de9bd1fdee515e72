package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Axis;
import org.spectraprep.spectra.Tile;

/**
 * Statistics-sensitive non-linear iterative peak clipping (Ryan et al. 1988, Nucl. Instrum. Methods
 * B 34, 396): each channel is cut down to the mean of two others, ever further apart.
 *
 * @param radius the furthest they get, in channels; 0 for the default
 */
public record Snip(int radius) implements WindowedBaseline {
  public Snip {
    BandRadius.require(radius);
  }

  @Override
  public int largestTile() {
    return 2 * Tile.USUAL_WIDTH;
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int furthest =
        radius > 0
            ? radius
            : BandRadius.announce(defaultRadius(spectra.axis()), spectra.axis(), context);
    double[][] rows = padded(EndPoints.tamed(spectra), furthest);
    // A pass reads each row until it is `reach` channels further on; only then is the row reused.
    double[][] replaced = new double[furthest + 1][spectra.width()];
    for (int reach = 1; reach <= furthest; reach++) {
      context.stopIfCancelled();
      for (int c = reach; c < rows.length - reach; c++) {
        double[] before = c < 2 * reach ? rows[c - reach] : replaced[(c - reach) % (reach + 1)];
        double[] clipped = replaced[c % (reach + 1)];
        clip(before, rows[c], rows[c + reach], clipped);
        replaced[c % (reach + 1)] = rows[c];
        rows[c] = clipped;
      }
    }
    return spectra.withRows(Arrays.copyOfRange(rows, furthest, furthest + spectra.channels()));
  }

  /** A copy, continued at each end by the line through as many channels as are added. */
  private static double[][] padded(Tile spectra, int added) {
    int size = spectra.channels();
    int fitted = Math.min(size, added);
    IntFunction<double[]> before = lineThrough(spectra, 0, fitted);
    IntFunction<double[]> after = lineThrough(spectra, size - fitted, fitted);
    double[][] rows = new double[size + 2 * added][];
    for (int c = -added; c < size + added; c++) {
      rows[c + added] =
          c < 0 ? before.apply(c) : c < size ? spectra.row(c).clone() : after.apply(c);
    }
    return rows;
  }

  /** The least-squares line through {@code count} channels, as its values at any other. */
  private static IntFunction<double[]> lineThrough(Tile spectra, int first, int count) {
    double middle = first + (count - 1) / 2.0;
    double lever = count < 2 ? 0 : 12 / (count * ((double) count * count - 1));
    double[] mean = new double[spectra.width()];
    double[] slope = new double[spectra.width()];
    for (int c = first; c < first + count; c++) {
      Rows.addScaled(1.0 / count, spectra.row(c), mean, mean.length);
      Rows.addScaled(lever * (c - middle), spectra.row(c), slope, slope.length);
    }
    return channel -> {
      double[] row = mean.clone();
      Rows.addScaled(channel - middle, slope, row, row.length);
      return row;
    };
  }

  /** The passes add up like a random walk: together they reach sqrt(radius^3 / 3) channels. */
  private static int defaultRadius(Axis axis) {
    return (int) Math.round(Math.cbrt(3 * Math.pow(BandRadius.scaled(1.5, axis), 2)));
  }

  private static void clip(double[] left, double[] middle, double[] right, double[] out) {
    for (int p = 0; p < out.length; p++) {
      out[p] = Math.min(middle[p], 0.5 * (left[p] + right[p]));
    }
  }
}
