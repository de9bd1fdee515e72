package org.spectraprep.methods.axis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spectraprep.methods.band.BandMeasure;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.fit.Splines;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;

/** The shape of a band that spectra share, and how far each has it shifted. */
final class BandTemplate {
  /** The trial shifts to a channel. A parabola through the best three does the rest. */
  private static final int SUBSTEPS = 4;

  private static final int MAX_TRIALS = 200;

  /** The largest shift, as a share of the range. */
  private static final double MAX_SHIFT = 0.25;

  /** In standard errors. Noise alone reaches about 4 at its best shift. */
  private static final double CLEAR = 6;

  private final double[] x;
  private final double[] shape;
  private final List<double[]> line;
  private final double step;

  /** The shape at each trial shift, less its straight line, of norm 1. */
  private final double[][] trials;

  private BandTemplate(double[] x, double[] shape) {
    this.x = x;
    this.shape = shape;
    line = List.of(Polynomials.orthonormal(x, 1));
    int each = (int) Math.min(MAX_TRIALS, Math.ceil(MAX_SHIFT * x.length * SUBSTEPS));
    step = MAX_SHIFT * (x[x.length - 1] - x[0]) / each;
    trials = new double[2 * each + 1][];
    for (int i = 0; i < trials.length; i++) {
      double[] trial = moved(x, shape, (each - i) * step);
      Vectors.orthogonalize(trial, line);
      trials[i] = Vectors.times(1 / Vectors.norm(trial), trial);
    }
  }

  /** The mean of the spectra that show the band, each moved to the mean of its places. */
  static Optional<BandTemplate> of(double[] x, List<double[]> spectra, int rounds) {
    double[] sum = new double[x.length];
    spectra.forEach(y -> Rows.add(y, sum, sum.length));
    BandTemplate template = new BandTemplate(x, sum);
    for (int round = 0; round < rounds; round++) {
      List<OptionalDouble> shifts = spectra.stream().map(template::shiftOf).toList();
      OptionalDouble mean = shifts.stream().flatMapToDouble(OptionalDouble::stream).average();
      if (mean.isEmpty()) {
        return Optional.empty();
      }
      double[] aligned = new double[x.length];
      for (int p = 0; p < shifts.size(); p++) {
        if (shifts.get(p).isPresent()) {
          double shift = shifts.get(p).getAsDouble() - mean.getAsDouble();
          Rows.add(moved(x, spectra.get(p), shift), aligned, x.length);
        }
      }
      template = new BandTemplate(x, aligned);
    }
    return Optional.of(template);
  }

  /** Empty if the range does not hold both flanks of a band, which may point down. */
  OptionalDouble center() {
    double sign = Math.signum(BandMeasure.extreme(x, shape, true));
    double center = BandMeasure.POSITION.of(x, Vectors.times(sign, shape), true);
    return Double.isNaN(center) ? OptionalDouble.empty() : OptionalDouble.of(center);
  }

  /** Empty if the band is missing, lost in the noise, or further off than the range can show. */
  OptionalDouble shiftOf(double[] values) {
    if (Holes.of(values).cardinality() > values.length / 4) {
      return OptionalDouble.empty();
    }
    double[] y = Holes.closed(x, values);
    double rounding = Math.ulp((float) Vectors.norm(y));
    Vectors.orthogonalize(y, line);
    double[] fits = Arrays.stream(trials).mapToDouble(trial -> Vectors.dot(trial, y)).toArray();
    int best = 0;
    for (int i = 1; i < fits.length; i++) {
      best = fits[i] > fits[best] ? i : best;
    }
    Rows.addScaled(-fits[best], trials[best], y, y.length);
    double noise = Math.max(rounding, Vectors.norm(y) / Math.sqrt(y.length - 4));
    if (best == 0 || best == fits.length - 1 || !(fits[best] > CLEAR * noise)) {
      return OptionalDouble.empty();
    }
    double bend = fits[best - 1] - 2 * fits[best] + fits[best + 1];
    double fraction = (fits[best - 1] - fits[best + 1]) / (2 * bend);
    return OptionalDouble.of((best - (fits.length - 1) / 2.0 + fraction) * step);
  }

  /** The values at {@code x + shift}. Beyond the ends they go on along the chord. */
  private static double[] moved(double[] x, double[] y, double shift) {
    int last = x.length - 1;
    double slope = (y[last] - y[0]) / (x[last] - x[0]);
    double[] inside =
        Arrays.stream(x).map(v -> Math.max(x[0], Math.min(x[last], v + shift))).toArray();
    double[] values = Splines.natural(x, y, inside);
    Arrays.setAll(values, c -> values[c] + slope * (x[c] + shift - inside[c]));
    return values;
  }
}
