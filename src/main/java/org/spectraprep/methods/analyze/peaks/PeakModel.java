package org.spectraprep.methods.analyze.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;

/**
 * Peaks on a line or a polynomial, over a stretch of channels. The parameters are the background's
 * coefficients, then those of each peak.
 */
final class PeakModel {
  private static final int LINE = 2;

  final PeakShape shape;
  final List<Peak> peaks;
  final double[] x;

  /** The powers of the axis, scaled to run from -1 to 1, which keeps them apart. */
  final double[][] terms;

  final double[] lower;
  final double[] upper;
  private final int firstChannel;

  PeakModel(PeakShape shape, List<Peak> peaks, double[] x, int firstChannel) {
    this(shape, peaks, x, firstChannel, powers(x, 1));
  }

  private PeakModel(
      PeakShape shape, List<Peak> peaks, double[] x, int firstChannel, double[][] terms) {
    this.shape = shape;
    this.peaks = List.copyOf(peaks);
    this.x = x;
    this.firstChannel = firstChannel;
    this.terms = terms;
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

  /** Of peaks on a line. */
  static int size(PeakShape shape, int peaks) {
    return LINE + peaks * shape.parameters();
  }

  int size() {
    return at(peaks.size());
  }

  /** Where a peak's parameters begin. */
  int at(int peak) {
    return terms.length + peak * shape.parameters();
  }

  /** Whether the model is linear in a parameter. */
  boolean isLinear(int parameter) {
    return parameter < terms.length
        || (parameter - terms.length) % shape.parameters() == PeakShape.HEIGHT;
  }

  /** Each peak in its typical place and shape, with no height yet. */
  double[] start() {
    double form = (shape.lowestForm + shape.highestForm) / 2;
    return each(0, peak -> new double[] {0, peak.position(), peak.width(), form});
  }

  PeakModel with(List<Peak> otherPeaks) {
    return new PeakModel(shape, otherPeaks, x, firstChannel, terms);
  }

  PeakModel onPolynomial(int degree) {
    return new PeakModel(shape, peaks, x, firstChannel, powers(x, degree));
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

  double[] background(double[] parameters) {
    return Rows.columnDots(terms, parameters, x.length);
  }

  /** All the peaks without the background, from the residual that they leave of some values. */
  double[] signal(double[] parameters, double[] values, double[] residual) {
    double[] signal = background(parameters);
    Arrays.setAll(signal, c -> values[c] - residual[c] - signal[c]);
    return signal;
  }

  private static double[][] powers(double[] x, int degree) {
    double span = x[x.length - 1] - x[0];
    return IntStream.rangeClosed(0, degree)
        .mapToObj(
            power ->
                Arrays.stream(x)
                    .map(value -> Math.pow(2 * (value - x[0]) / span - 1, power))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double[] each(double ofBackground, Function<Peak, double[]> ofPeak) {
    double[] values = new double[size()];
    Arrays.fill(values, 0, terms.length, ofBackground);
    for (int k = 0; k < peaks.size(); k++) {
      System.arraycopy(ofPeak.apply(peaks.get(k)), 0, values, at(k), shape.parameters());
    }
    return values;
  }
}
