package org.spectraprep.methods.baseline;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.Dives;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.numerics.filter.Morphology;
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
  /** The stretches at an end that show its slope; one of them is likely to reach between bands. */
  private static final int STRETCHES = 4;

  /** A background that curves may be this much steeper at the very end than further in. */
  private static final double STEEPENING = 2;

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
    IntFunction<double[]> before = continuation(spectra.rows(), fitted);
    double[][] reversed = new double[size][];
    Arrays.setAll(reversed, c -> spectra.row(size - 1 - c));
    IntFunction<double[]> after = continuation(reversed, fitted);
    double[][] rows = new double[size + 2 * added][];
    for (int c = -added; c < size + added; c++) {
      rows[c + added] =
          c < 0 ? before.apply(c) : c < size ? spectra.row(c).clone() : after.apply(size - 1 - c);
    }
    return rows;
  }

  /**
   * The line through the first channels, as its values before them. A band among them tilts it far
   * under the spectrum, so it may fall no faster than the lowest points do.
   */
  private static IntFunction<double[]> continuation(double[][] rows, int count) {
    int width = rows[0].length;
    double middle = (count - 1) / 2.0;
    double lever = count < 2 ? 0 : 12 / (count * ((double) count * count - 1));
    double[] mean = new double[width];
    double[] slope = new double[width];
    for (int c = 0; c < count; c++) {
      Rows.addScaled(1.0 / count, rows[c], mean, width);
      Rows.addScaled(lever * (c - middle), rows[c], slope, width);
    }
    int stretch = Math.min(count, rows.length / STRETCHES);
    double[] lowest = Dives.lowest(rows, 0, stretch);
    double[] steepest = steepestRise(rows, stretch, lowest);
    return channel -> {
      double[] row = mean.clone();
      Rows.addScaled(channel - middle, slope, row, width);
      double[] floor = lowest.clone();
      Rows.addScaled(channel, steepest, floor, width);
      Morphology.greatest(row, floor, row, width);
      return row;
    };
  }

  /**
   * Bands only raise a stretch, so the least rise from the first to another is the background's.
   */
  private static double[] steepestRise(double[][] rows, int stretch, double[] first) {
    double[] rise = new double[first.length];
    Arrays.fill(rise, Double.POSITIVE_INFINITY);
    for (int k = 1; k < STRETCHES; k++) {
      double[] later = Dives.lowest(rows, k * stretch, (k + 1) * stretch);
      for (int p = 0; p < rise.length; p++) {
        rise[p] =
            Math.min(rise[p], Math.max(0, STEEPENING * (later[p] - first[p]) / (k * stretch)));
      }
    }
    return rise;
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
