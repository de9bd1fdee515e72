package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.baseline.support.BandRadius;
import org.spectraprep.methods.baseline.support.EndPoints;
import org.spectraprep.methods.baseline.support.Padding;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.filter.RunningMedian;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * A running median, smoothed by a Gaussian (Friedrichs 1995, J. Biomol. NMR 5, 147).
 *
 * @param radius half the window, in channels; 0 for the default
 * @param extremaOnly whether only local extrema vote, of which noise has many and a band few
 */
public record ModelFree(int radius, boolean extremaOnly) implements WindowedBaseline {
  /**
   * Noise makes extrema of two thirds of the channels. Below this share they are the bands' own.
   */
  private static final double MIN_EXTREMA = 0.15;

  public ModelFree {
    BandRadius.require(radius);
  }

  @Override
  public Tile estimate(Tile spectra, StepContext context) {
    int reach = BandRadius.choose(radius, 2, spectra.axis(), context);
    int width = spectra.width();
    double[][] medians =
        Transpose.of(Padding.extend(EndPoints.tamed(spectra).rows(), 2 * reach), width);
    for (int p = 0; p < width; p++) {
      context.stopIfCancelled();
      medians[p] =
          extremaOnly
              ? medianOfExtrema(medians[p], reach)
              : RunningMedian.inside(medians[p], reach);
    }
    double[][] rows = Transpose.of(medians, medians[0].length);
    double[] kernel = new double[2 * reach + 1];
    Arrays.setAll(kernel, k -> Math.exp(-0.5 * Math.pow(6.0 * (k - reach) / kernel.length, 2)));
    Rows.scale(1 / Arrays.stream(kernel).sum(), kernel, kernel, kernel.length);
    return spectra.withRows(
        new LinearFilter(spectra.channels(), c -> new LinearFilter.Taps(c, kernel))
            .apply(rows, context::stopIfCancelled));
  }

  /**
   * Like {@link RunningMedian#inside}, whose medians serve the windows that hold too few extrema.
   */
  private static double[] medianOfExtrema(double[] padded, int reach) {
    boolean[] votes = extrema(padded, 2 * reach);
    double[] medians = RunningMedian.inside(padded, reach);
    double[] sorted = new double[2 * reach + 2];
    int count = 0;
    for (int c = 0; c < padded.length; c++) {
      if (votes[c]) {
        int found = Arrays.binarySearch(sorted, 0, count, padded[c]);
        int at = found < 0 ? -found - 1 : found;
        System.arraycopy(sorted, at, sorted, at + 1, count++ - at);
        sorted[at] = padded[c];
      }
      int first = c - 2 * reach;
      if (first >= 0 && count > MIN_EXTREMA * 2 * reach) {
        medians[first] = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
      }
      if (first >= 0 && votes[first]) {
        int at = Arrays.binarySearch(sorted, 0, count, padded[first]);
        System.arraycopy(sorted, at + 1, sorted, at, --count - at);
      }
    }
    return medians;
  }

  /** The padding is smooth, so it takes the votes of its mirror image and the two sides balance. */
  private static boolean[] extrema(double[] padded, int padding) {
    int size = padded.length - 2 * padding;
    boolean[] votes = new boolean[padded.length];
    for (int c = 0; c < votes.length; c++) {
      int at = padding + Mirror.index(c - padding, size);
      votes[c] = (padded[at] - padded[at - 1]) * (padded[at] - padded[at + 1]) >= 0;
    }
    return votes;
  }
}
