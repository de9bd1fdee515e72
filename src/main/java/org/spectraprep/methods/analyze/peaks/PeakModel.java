package org.spectraprep.methods.analyze.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Peaks on a straight line, over a stretch of channels. The parameters are the line's offset and
 * slope, then those of each peak.
 */
final class PeakModel {
  private static final int LINE = 2;

  final PeakShape shape;
  final List<Peak> peaks;
  final double[] x;

  /** The axis scaled to run from -1 to 1, which keeps offset and slope apart. */
  final double[] ramp;

  final double[] lower;
  final double[] upper;
  private final int firstChannel;

  PeakModel(PeakShape shape, List<Peak> peaks, double[] x, int firstChannel) {
    this.shape = shape;
    this.peaks = List.copyOf(peaks);
    this.x = x;
    this.firstChannel = firstChannel;
    double span = x[x.length - 1] - x[0];
    ramp = Arrays.stream(x).map(value -> 2 * (value - x[0]) / span - 1).toArray();
    lower =
        each(
            Double.NEGATIVE_INFINITY,
            peak ->
                new double[] {0, peak.positions().low(), peak.widths().low(), shape.lowestForm});
    upper =
        each(
            Double.POSITIVE_INFINITY,
            peak ->
                new double[] {
                  Double.POSITIVE_INFINITY,
                  peak.positions().high(),
                  peak.widths().high(),
                  shape.highestForm
                });
  }

  static int size(PeakShape shape, int peaks) {
    return LINE + peaks * shape.parameters();
  }

  int size() {
    return size(shape, peaks.size());
  }

  /** Where a peak's parameters begin. */
  int at(int peak) {
    return size(shape, peak);
  }

  /** Whether the model is linear in a parameter. */
  boolean isLinear(int parameter) {
    return parameter < LINE || (parameter - LINE) % shape.parameters() == PeakShape.HEIGHT;
  }

  /** Each peak in its typical place and shape, with no height yet. */
  double[] start() {
    double form = (shape.lowestForm + shape.highestForm) / 2;
    return each(0, peak -> new double[] {0, peak.position(), peak.width(), form});
  }

  PeakModel with(List<Peak> otherPeaks) {
    return new PeakModel(shape, otherPeaks, x, firstChannel);
  }

  /** This model's channels of a whole spectrum. */
  double[] cut(double[] spectrum) {
    return Arrays.copyOfRange(spectrum, firstChannel, firstChannel + x.length);
  }

  /** One peak alone, at height 1. */
  double[] profile(double[] parameters, int peak) {
    double[][] columns = new double[shape.parameters()][x.length];
    shape.differentiate(x, Arrays.copyOfRange(parameters, at(peak), at(peak + 1)), 0, columns);
    return columns[PeakShape.HEIGHT];
  }

  double[] line(double[] parameters) {
    return Arrays.stream(ramp).map(t -> parameters[0] + parameters[1] * t).toArray();
  }

  /** All the peaks without the line, from the residual that they leave of some values. */
  double[] signal(double[] parameters, double[] values, double[] residual) {
    double[] signal = new double[x.length];
    for (int c = 0; c < signal.length; c++) {
      signal[c] = values[c] - residual[c] - parameters[0] - parameters[1] * ramp[c];
    }
    return signal;
  }

  private double[] each(double ofLine, Function<Peak, double[]> ofPeak) {
    double[] values = new double[size()];
    Arrays.fill(values, 0, LINE, ofLine);
    for (int k = 0; k < peaks.size(); k++) {
      System.arraycopy(ofPeak.apply(peaks.get(k)), 0, values, at(k), shape.parameters());
    }
    return values;
  }
}
