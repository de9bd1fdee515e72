package org.spectraprep.methods.despike.auto;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectraprep.methods.despike.support.ConditionalNormal;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Transpose;

/**
 * The channels around a suspect, less what the rest of the spectrum leads one to expect, and the
 * backgrounds that they may hold. All is in units of the noise at the suspect.
 */
final class ResidualWindow {
  /** The widest spike with ten channels on each side. The work grows with the cube of this. */
  static final int SIZE = 33;

  /** Of the largest residual: noise-free data would make the covariance singular. */
  private static final double MIN_NOISE = 3e-4;

  /** Bands this many channels apart may change independently. */
  private static final double CHANGE_LENGTH = 10;

  /** They also change a little from channel to channel, in ways that the differences miss. */
  private static final double FINE_LENGTH = 1.5;

  /** Small, so that a change of band cannot pass for the ragged top of a spike. */
  private static final double FINE_SHARE = 0.2;

  private final ShapeFit fit;
  private final int from;
  private final int size;
  private final double[] observed;
  private final double[] expected;
  private final double[] residual;
  private final double[][] covariance;
  private final double leastVariance;
  private final double unit;
  private final double largest;

  ResidualWindow(ShapeFit fit, double[] y, int channel) {
    this.fit = fit;
    size = Math.min(y.length, SIZE);
    from = Math.max(0, Math.min(y.length - size, channel - SIZE / 2));
    observed = Arrays.copyOfRange(y, from, from + size);
    ShapeFit.Forecast forecast = fit.forecast(from, from + size);
    expected = forecast.mean();
    covariance = forecast.covariance();
    residual = new double[size];
    Rows.subtract(observed, expected, residual, size);
    level(residual);
    level(expected);
    double extent = Arrays.stream(residual).map(Math::abs).max().orElseThrow();
    leastVariance = Math.pow(MIN_NOISE * extent, 2);
    unit = Math.sqrt(leastVariance + fit.variance(y[channel] - residual[channel - from]));
    largest = Math.max(1, extent / unit);
    Rows.scale(1 / unit, residual, residual, size);
    Rows.scale(1 / unit, expected, expected, size);
    for (int i = 0; i < size; i++) {
      // A band brings its own shot noise, so the level is the observed one.
      covariance[i][i] += leastVariance + fit.variance(observed[i]);
      for (int j = 0; j < size; j++) {
        double anyLine = largest * largest * (1 + (2.0 * i / size - 1) * (2.0 * j / size - 1));
        covariance[i][j] = covariance[i][j] / (unit * unit) + anyLine;
      }
    }
  }

  /** The first channel, from which the others are counted. */
  int from() {
    return from;
  }

  /** In the spectrum's own units. */
  double unit() {
    return unit;
  }

  double largest() {
    return largest;
  }

  double residual(int i) {
    return residual[i];
  }

  /** A value lowered by an excess, in the spectrum's own units. */
  double lowered(int i, double excess) {
    return observed[i] - unit * excess;
  }

  /** The noise of a value lowered by an excess. */
  double noise(int i, double excess) {
    return Math.sqrt(leastVariance + fit.variance(lowered(i, excess))) / unit;
  }

  /** The rms fourth difference of the spectrum, less some excess, scaled to be 1 for unit noise. */
  double raggedness(int start, int end, IntToDoubleFunction excess) {
    double[] values =
        IntStream.range(
                Math.max(0, Math.min(size - 5, start - 2)), Math.min(size, Math.max(5, end + 2)))
            .mapToDouble(i -> lowered(i, excess.applyAsDouble(i)) / unit)
            .toArray();
    for (int order = 0; order < 4; order++) {
      values = Vectors.differences(values);
    }
    return Math.sqrt(Vectors.dot(values, values) / (70 * values.length));
  }

  /** The residual on a background of this covariance times the square of a strength. */
  ConditionalNormal on(double[][] background, double strength) {
    double[][] total = new double[size][];
    for (int i = 0; i < size; i++) {
      total[i] = covariance[i].clone();
      Rows.addScaled(strength * strength, background[i], total[i], size);
    }
    return ConditionalNormal.of(total, residual);
  }

  ConditionalNormal plain() {
    return ConditionalNormal.of(covariance, residual);
  }

  /** A background that varies as the set does here. */
  double[][] varying() {
    double[][] background = sumOfSquares(fit.modes(from, size));
    Arrays.stream(background).forEach(row -> Rows.scale(1 / (unit * unit), row, row, size));
    return background;
  }

  /** The expected bands made higher, shifted or wider: sums of themselves and their differences. */
  double[][] changedBands() {
    double[][] changes = new double[4][];
    changes[0] = Arrays.stream(expected).map(value -> value / 2).toArray();
    for (int order = 1; order < changes.length; order++) {
      double[] lower = order == 1 ? expected : changes[order - 1];
      changes[order] =
          IntStream.range(0, size)
              .mapToDouble(i -> (lower[Math.min(size - 1, i + 1)] - lower[Math.max(0, i - 1)]) / 2)
              .toArray();
    }
    double[][] background = smooth(CHANGE_LENGTH);
    double[][] together = sumOfSquares(changes);
    double[][] fine = smooth(FINE_LENGTH);
    for (int i = 0; i < size; i++) {
      Rows.addScaled(FINE_SHARE * FINE_SHARE, fine[i], background[i], size);
      Rows.multiply(together[i], background[i], background[i], size);
    }
    return background;
  }

  /** Any curve of sd 1 that is correlated over this many channels. */
  double[][] smooth(double length) {
    double[] correlation =
        IntStream.range(0, size)
            .mapToDouble(d -> Math.exp(-0.5 * d * d / (length * length)))
            .toArray();
    // A Gaussian correlation alone is singular to double precision.
    correlation[0] += 1e-5;
    double[][] background = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        background[i][j] = correlation[Math.abs(i - j)];
      }
    }
    return background;
  }

  private double[][] sumOfSquares(double[][] curves) {
    return Matrices.times(Transpose.of(curves, size), curves, size);
  }

  /** Subtracts a line through the two ends, so that what is left is small. */
  private static void level(double[] values) {
    int end = values.length / 3;
    double first = Robust.median(Arrays.copyOf(values, end));
    double last = Robust.median(Arrays.copyOfRange(values, values.length - end, values.length));
    for (int i = 0; i < values.length; i++) {
      values[i] -= first + (last - first) * (i - (end - 1) / 2.0) / (values.length - end);
    }
  }
}
