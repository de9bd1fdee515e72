package org.spectraprep.imagej.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.spectraprep.commands.convert.Trace;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.spectra.Range;

/**
 * The peaks of a trace that are worth a label: those that stand out from the noise and the rest.
 */
final class PeakLabels {
  private static final int MAX_PEAKS = 15;

  /** Noise alone spans about 6.5 sd from its lowest to its highest in a thousand channels. */
  private static final double NOISE_SDS = 7;

  private static final double MIN_SHARE_OF_SPAN = 0.04;

  private PeakLabels() {}

  /** The prominence is the rise above the higher of the two valleys beside it. */
  record Peak(double position, double value, double prominence) {}

  /** The most prominent first. */
  static List<Peak> of(Trace trace, Range view) {
    int[] channels =
        Arrays.stream(trace.axis().ascendingOrder())
            .filter(c -> view.contains(trace.axis().value(c)) && Double.isFinite(trace.values()[c]))
            .toArray();
    if (channels.length < 3) {
      return List.of();
    }
    double[] x = Arrays.stream(channels).mapToDouble(trace.axis()::value).toArray();
    double[] y = Arrays.stream(channels).mapToDouble(c -> trace.values()[c]).toArray();
    DoubleSummaryStatistics span = Arrays.stream(y).summaryStatistics();
    double least =
        Math.max(
            NOISE_SDS * NoiseEstimates.fromSecondDifferences(y),
            MIN_SHARE_OF_SPAN * (span.getMax() - span.getMin()));
    List<Peak> peaks = new ArrayList<>();
    for (int c = 1; c < y.length - 1; c++) {
      if (y[c] > y[c - 1] && y[c] >= y[c + 1]) {
        double prominence = y[c] - Math.max(valley(y, c, -1), valley(y, c, 1));
        // The vertex of the parabola through the top and its neighbours.
        double offset = (y[c - 1] - y[c + 1]) / (2 * (y[c - 1] - 2 * y[c] + y[c + 1]));
        double spacing = Math.min(x[c] - x[c - 1], x[c + 1] - x[c]);
        if (prominence > least) {
          peaks.add(new Peak(x[c] + offset * spacing, y[c], prominence));
        }
      }
    }
    return peaks.stream()
        .sorted(Comparator.comparingDouble(Peak::prominence).reversed())
        .limit(MAX_PEAKS)
        .toList();
  }

  /** The lowest value on the way to a higher one, or to the end. */
  private static double valley(double[] y, int top, int direction) {
    double lowest = y[top];
    for (int c = top; c >= 0 && c < y.length && y[c] <= y[top]; c += direction) {
      lowest = Math.min(lowest, y[c]);
    }
    return lowest;
  }
}
