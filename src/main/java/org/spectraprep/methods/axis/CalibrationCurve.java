package org.spectraprep.methods.axis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectraprep.numerics.fit.LeastSquares;
import org.spectraprep.numerics.linalg.Vectors;

/**
 * The polynomial that takes measured positions to true ones.
 *
 * @param found where the lines were measured, and {@code truth} where they belong
 * @param corrects whether it is a small addition to a fair axis, not a new axis from pixels
 */
record CalibrationCurve(double[] found, double[] truth, boolean corrects, double[] coefficients) {
  /** For a fair axis; one from pixels may take one more. */
  private static final int MAX_AUTO_ORDER = 3;

  /** A higher order must cut the residual variance by this factor, as it extrapolates worse. */
  private static final double PARSIMONY = 2;

  /** Two lines give a stretch only if they are this share of the axis apart. */
  private static final double LEVER = 0.2;

  /** A residual under this share of the axis span is as good as none. */
  private static final double FLOOR = 2e-5;

  static CalibrationCurve of(double[] found, double[] truth, boolean corrects, int order) {
    CalibrationCurve none = new CalibrationCurve(found, truth, corrects, new double[0]);
    double[][] powers = new double[order + 1][found.length];
    for (int k = 0; k <= order; k++) {
      int power = k;
      Arrays.setAll(powers[k], i -> Math.pow(none.scaled(found[i]), power));
    }
    return new CalibrationCurve(found, truth, corrects, LeastSquares.fit(powers, none.residuals()));
  }

  /** Of the lowest order that the lines call for, on an axis of this span. */
  static CalibrationCurve best(double[] found, double[] truth, boolean corrects, double span) {
    int count = found.length;
    if (count <= 2) {
      boolean stretches = count == 2 && (!corrects || Math.abs(found[1] - found[0]) > LEVER * span);
      return of(found, truth, corrects, stretches ? 1 : 0);
    }
    // A spectrograph's dispersion is never linear.
    int lowest = corrects ? 0 : Math.min(2, count - 2);
    int highest = Math.min(MAX_AUTO_ORDER + (corrects ? 0 : 1), count / 2);
    double floor = FLOOR * Math.abs(truth[count - 1] - truth[0]);
    return IntStream.rangeClosed(lowest, Math.max(lowest, highest))
        .mapToObj(order -> of(found, truth, corrects, order))
        .min(
            Comparator.comparingDouble(
                curve ->
                    (Math.pow(curve.standardError(), 2) + floor * floor)
                        * Math.pow(PARSIMONY, curve.order())))
        .orElseThrow();
  }

  int order() {
    return coefficients.length - 1;
  }

  /** Beyond the outermost lines, the correction of a fair axis goes straight on. */
  double at(double position) {
    double z = scaled(position);
    double inside = corrects ? Math.max(-1, Math.min(1, z)) : z;
    double value = 0;
    double slope = 0;
    for (int k = order(); k >= 0; k--) {
      slope = slope * inside + value;
      value = value * inside + coefficients[k];
    }
    return (corrects ? position : 0) + value + slope * (z - inside);
  }

  /** The table less the calibrated position, for each line. */
  double[] residuals() {
    return IntStream.range(0, found.length).mapToDouble(i -> truth[i] - at(found[i])).toArray();
  }

  double standardError() {
    return Vectors.norm(residuals()) / Math.sqrt(Math.max(1, found.length - coefficients.length));
  }

  private double scaled(double position) {
    double first = found[0];
    double last = found[found.length - 1];
    return first == last ? 0 : (2 * position - first - last) / (last - first);
  }
}
