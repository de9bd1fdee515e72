package org.spectraprep.methods.correct;

import java.util.Arrays;
import java.util.stream.Stream;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.filter.Resampling;
import org.spectraprep.numerics.fit.Holes;
import org.spectraprep.numerics.fit.LeastSquares;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;

/**
 * Finds how much of each blank lies under a spectrum's own bands. Least squares would take too
 * much, so two robust fits share one set of amounts. One lays the blanks and a polynomial under the
 * spectrum, which measures a broad blank such as glass. The other leaves the least curvature, which
 * measures a blank with sharp bands even among those of the sample.
 */
final class BlankModel {
  /** A fixed number, so that the amounts vary smoothly with the data. They settle in about 15. */
  private static final int ROUNDS = 24;

  /** In channels: the smoothing under the curvature, about the half width of a sharp band. */
  private static final double SIGMA = 3;

  private static final GaussianFilter SMOOTHING = new GaussianFilter(SIGMA);
  private static final int REACH = (int) (4 * SIGMA) + 1;

  /** The sd of that curvature in white noise of sd 1. */
  private static final double CURVATURE_NOISE = 0.46 / Math.pow(SIGMA, 2.5);

  /**
   * A blank's curvature counts only where it is this many times its noise, which no pixel shares.
   */
  private static final double CLEAR = 3;

  /**
   * The weight of the level against the curvature, as its residuals run together over many
   * channels. On mixtures of measured compounds, 0.3 doubled the error of a solvent.
   */
  private static final double LEVEL_WEIGHT = 0.05;

  /** In noise sd: twice the noise of the mean of seven channels. What rises higher is a band. */
  private static final double BAND_SD = 0.76;

  private static final int BAND_RADIUS = 3;

  /** The least noise, as a share of the largest value: that of single precision, with a margin. */
  private static final double MIN_NOISE = 1e-6;

  private final double[] x;
  private final int blanks;

  /** Each blank and then each polynomial: its values, followed by its curvature. */
  private final double[][] terms;

  /** 1 for the entries of a term that count, else 0. */
  private final double[] usable;

  /** On an ascending axis. The blanks may hold NaN. */
  BlankModel(double[] x, double[][] spectra, int order) {
    int n = x.length;
    this.x = x;
    blanks = spectra.length;
    terms =
        Stream.concat(
                Arrays.stream(spectra).map(this::withCurvature),
                Arrays.stream(Polynomials.orthonormal(x, order)).map(p -> Arrays.copyOf(p, 2 * n)))
            .toArray(double[][]::new);
    usable = new double[2 * n];
    Arrays.fill(usable, 0, n, 1);
    for (int k = 0; k < blanks; k++) {
      double least = CLEAR * CURVATURE_NOISE * noise(spectra[k]);
      double[] energy = curvatureEnergy(terms[k]);
      for (int c = REACH; c < n - REACH; c++) {
        usable[n + c] = energy[c] > least * least ? 1 : usable[n + c];
      }
    }
    Arrays.stream(spectra).forEach(blank -> leaveOutHoles(blank, usable));
    Resampling.stretches(x).forEach(stretch -> leaveOutCurvature(stretch.to(), usable));
  }

  /** Whether a polynomial describes this blank about as well as its noise allows. */
  boolean isFeatureless(int blank) {
    double[][] smooth = Arrays.copyOfRange(terms, blanks, terms.length);
    double[] amounts = LeastSquares.fit(smooth, terms[blank], usable, new double[smooth.length]);
    double[] rest = Arrays.copyOf(LeastSquares.residuals(smooth, amounts, terms[blank]), x.length);
    return Vectors.norm(rest) / Math.sqrt(x.length)
        <= 2 * noise(Arrays.copyOf(terms[blank], x.length));
  }

  /** None is negative. The spectrum may hold NaN. */
  double[] amounts(double[] spectrum) {
    int n = x.length;
    double sd = noise(spectrum);
    if (sd == 0) {
      return new double[blanks];
    }
    double[] y = withCurvature(spectrum);
    double[] counted = usable.clone();
    leaveOutHoles(spectrum, counted);
    double[] weights = Arrays.copyOf(Arrays.copyOf(counted, n), 2 * n);
    double[] amounts = nonNegativeFit(y, weights);
    double levelFloor = Math.pow(BAND_SD * sd, 2);
    double curvatureFloor = Math.pow(CURVATURE_NOISE * sd, 2);
    for (int round = 0; round < ROUNDS; round++) {
      double[] rest = LeastSquares.residuals(terms, amounts, y);
      double[] level = runningMean(Arrays.copyOf(rest, n), BAND_RADIUS);
      double[] energy = curvatureEnergy(rest);
      for (int c = 0; c < n; c++) {
        // A band above the fit has next to no say. A dip under it, as where an impure blank has a
        // band that this spectrum lacks, counts by its depth: squared, it would drag the fit down.
        double excess = level[c] > 0 ? level[c] * level[c] : -level[c] * BAND_SD * sd;
        weights[c] = counted[c] * LEVEL_WEIGHT / (excess + levelFloor);
        weights[n + c] = counted[n + c] / (Math.max(0, energy[c]) + curvatureFloor);
      }
      amounts = nonNegativeFit(y, weights);
    }
    return Arrays.copyOf(amounts, blanks);
  }

  /** Drops the blanks whose amounts come out negative, one at a time. */
  private double[] nonNegativeFit(double[] y, double[] weights) {
    double[][] active = terms.clone();
    double[] amounts = LeastSquares.fit(active, y, weights, new double[terms.length]);
    for (int dropped = 0; dropped < blanks; dropped++) {
      int lowest = 0;
      for (int k = 1; k < blanks; k++) {
        lowest = amounts[k] < amounts[lowest] ? k : lowest;
      }
      if (amounts[lowest] >= 0) {
        break;
      }
      active[lowest] = new double[y.length];
      amounts = LeastSquares.fit(active, y, weights, new double[terms.length]);
    }
    return amounts;
  }

  private double[] withCurvature(double[] spectrum) {
    int n = x.length;
    double[] filled = Holes.bridged(x, spectrum);
    double[] smooth = SMOOTHING.apply(filled);
    double[] both = Arrays.copyOf(filled, 2 * n);
    for (int c = 1; c < n - 1; c++) {
      both[n + c] = smooth[c - 1] - 2 * smooth[c] + smooth[c + 1];
    }
    return both;
  }

  private double[] curvatureEnergy(double[] both) {
    double[] squares = Arrays.copyOfRange(both, x.length, both.length);
    Rows.multiply(squares, squares, squares, squares.length);
    return runningMean(squares, REACH - BAND_RADIUS);
  }

  private void leaveOutHoles(double[] spectrum, double[] weights) {
    Holes.of(spectrum).stream()
        .forEach(
            c -> {
              weights[c] = 0;
              leaveOutCurvature(c, weights);
            });
  }

  private void leaveOutCurvature(int channel, double[] weights) {
    int n = x.length;
    Arrays.fill(weights, n + Math.max(0, channel - REACH), n + Math.min(n, channel + REACH), 0);
  }

  private static double noise(double[] spectrum) {
    double[] known = Arrays.stream(spectrum).filter(Double::isFinite).toArray();
    return Math.max(
        NoiseEstimates.fromSecondDifferences(known),
        MIN_NOISE * Arrays.stream(known).map(Math::abs).max().orElse(0));
  }

  private static double[] runningMean(double[] values, int radius) {
    double[] sums = new double[values.length + 1];
    for (int c = 0; c < values.length; c++) {
      sums[c + 1] = sums[c] + values[c];
    }
    double[] means = new double[values.length];
    for (int c = 0; c < values.length; c++) {
      int from = Math.max(0, c - radius);
      int to = Math.min(values.length, c + radius + 1);
      means[c] = (sums[to] - sums[from]) / (to - from);
    }
    return means;
  }
}
