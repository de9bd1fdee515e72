package org.spectraprep.methods.clean.background;

import java.util.Arrays;
import java.util.Optional;
import org.spectraprep.numerics.linalg.Cholesky;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Robust;

/**
 * The difference between the spectra of a set in which their bands cancel, which leaves the glow as
 * the instrument records it. It is the mixture with the least detail for its level, as in Capon's
 * minimum-variance filter. Being a difference, it holds no detector offset.
 *
 * @param spectrum with a level of 1
 * @param noise of that spectrum, as a multiple of a typical one's
 * @param leverage how many times more that is than if no bands had to be cancelled
 * @param bandPowers by octave and channel, the mean square of the set's other detail at that level
 */
record PureGlow(double[] spectrum, double noise, double leverage, double[][] bandPowers) {
  /** The reweighting has all but settled by then. */
  private static final int ROUNDS = 12;

  /** Detail under this share of the glow is not worth cancelling. */
  private static final double SLIGHT = 0.003;

  /** How firmly the mixture is held to the usual shape of the glow, beside its detail. */
  private static final double SHAPE_HOLD = 1;

  /** Noise counts this much extra, or a mixture would gain by cancelling fringes with it. */
  private static final double LOADING = 0.3;

  /** Empty where the level is the same in all spectra. */
  static Optional<PureGlow> of(LowRankSet set, OpenStretch stretch, Runnable checkpoint) {
    int n = stretch.size();
    Trend trend = new Trend(stretch, stretch.squaredWeights());
    double[][] trends = Arrays.stream(set.shapes()).map(trend::of).toArray(double[][]::new);
    double[] levels = Arrays.stream(trends).mapToDouble(stretch::level).toArray();
    int count = Trend.octaves(stretch);
    double[][][] details = new double[count + 1][set.rank()][];
    for (int k = 0; k < set.rank(); k++) {
      checkpoint.run();
      double[] detail = new double[n];
      Rows.subtract(set.shapes()[k], trends[k], detail, n);
      Rows.multiply(detail, stretch.weights(), detail, n);
      double[][] parts = Octaves.of(detail, count);
      for (int j = 0; j <= count; j++) {
        details[j][k] = parts[j];
      }
    }
    double[][] scatter = set.scatter(set.meanScores());
    double[] usual = Rows.columnDots(scatter, levels, set.rank());
    double spread = Vectors.dot(usual, levels);
    double sd = Robust.median(stretch.sd());
    if (!(spread > sd * sd)) {
      return Optional.empty();
    }
    Search search = new Search(details, levels, scatter, sd);
    double[] mixture = search.from(Vectors.times(1 / spread, usual), trends, checkpoint);
    double noise = search.noise(mixture);
    return Optional.of(
        new PureGlow(
            Rows.columnDots(set.shapes(), mixture, n),
            noise,
            noise * Math.sqrt(spread),
            bandPowers(set, details, levels, mixture)));
  }

  private static double[][] bandPowers(
      LowRankSet set, double[][][] details, double[] levels, double[] mixture) {
    double[][] moments = set.scatter(new double[set.rank()]);
    double square = Vectors.dot(levels, Rows.columnDots(moments, levels, levels.length));
    int n = details[0][0].length;
    double[][] powers = new double[details.length][n];
    for (int j = 0; j < details.length; j++) {
      double[] fringes = Rows.columnDots(details[j], mixture, n);
      for (int k = 0; k < levels.length; k++) {
        Rows.addScaled(-levels[k], fringes, details[j][k], n);
      }
      double[][] products = Matrices.times(moments, details[j], n);
      for (int k = 0; k < levels.length; k++) {
        Rows.addProduct(products[k], details[j][k], powers[j], n);
      }
      Rows.scale(1 / square, powers[j], powers[j], n);
    }
    return powers;
  }

  /** Reweighted least squares for the least absolute detail, each octave by its own scatter. */
  private static final class Search {
    private final double[][][] details;
    private final double[] levels;
    private final double[][] covariance;
    private final double sd;
    private final double[] noiseVariances;

    Search(double[][][] details, double[] levels, double[][] scatter, double sd) {
      this.details = details;
      this.levels = levels;
      Cholesky solver = new Cholesky(scatter);
      covariance = new double[levels.length][];
      for (int k = 0; k < covariance.length; k++) {
        double[] unit = new double[levels.length];
        unit[k] = 1;
        covariance[k] = solver.solve(unit);
      }
      this.sd = sd;
      noiseVariances = Octaves.noiseVariances(details.length - 1);
    }

    double noise(double[] mixture) {
      return Math.sqrt(Vectors.dot(mixture, Rows.columnDots(covariance, mixture, mixture.length)));
    }

    double[] from(double[] usual, double[][] trends, Runnable checkpoint) {
      int rank = levels.length;
      int n = trends[0].length;
      double[] glow = Rows.columnDots(trends, usual, n);
      double[][] relative = new double[rank][n];
      for (int k = 0; k < rank; k++) {
        for (int c = 0; c < n; c++) {
          relative[k][c] = trends[k][c] / Math.max(0.1, glow[c]);
        }
      }
      double[][] hold = new double[rank][rank];
      double[] even = new double[n];
      Arrays.fill(even, SHAPE_HOLD / n);
      addProducts(relative, even, 1, hold);
      double[] pull = Arrays.stream(relative).mapToDouble(r -> Vectors.dot(r, even)).toArray();
      double[] mixture = usual;
      for (int round = 0; round < ROUNDS; round++) {
        checkpoint.run();
        Cholesky cost = new Cholesky(cost(mixture, hold, round > 0));
        mixture = cost.solve(pull);
        double[] lift = cost.solve(levels);
        double missing = 1 - Vectors.dot(levels, mixture);
        Rows.addScaled(missing / Vectors.dot(levels, lift), lift, mixture, rank);
      }
      return mixture;
    }

    private double[][] cost(double[] mixture, double[][] hold, boolean robust) {
      double[][] cost = Arrays.stream(hold).map(double[]::clone).toArray(double[][]::new);
      double noise = Math.pow(sd * noise(mixture), 2);
      int n = details[0][0].length;
      double loading = 0;
      for (int j = 0; j < details.length - 1; j++) {
        double[] detail = Rows.columnDots(details[j], mixture, n);
        double variance =
            Math.pow(Robust.deviation(detail), 2) + noise * noiseVariances[j] + SLIGHT * SLIGHT;
        // Coarse octaves hold fewer independent values, and count for less.
        double share = 0.2 / Math.pow(Octaves.width(j), 0.2) / n / variance;
        double[] weights =
            Arrays.stream(detail)
                .map(d -> robust ? 1.5 * share / Math.sqrt(1 + d * d / variance) : share)
                .toArray();
        addProducts(details[j], weights, Math.max(1, Octaves.width(j) / 2), cost);
        loading += LOADING * sd * sd * noiseVariances[j] * Vectors.sum(weights);
      }
      for (int k = 0; k < cost.length; k++) {
        Rows.addScaled(loading, covariance[k], cost[k], cost.length);
      }
      return cost;
    }

    /** Smooth rows need only be read at every so many channels. */
    private static void addProducts(
        double[][] rows, double[] weights, int stride, double[][] sums) {
      double[] column = new double[rows.length];
      for (int c = (weights.length - 1) % stride / 2; c < weights.length; c += stride) {
        for (int k = 0; k < rows.length; k++) {
          column[k] = rows[k][c];
        }
        for (int k = 0; k < rows.length; k++) {
          Rows.addScaled(stride * weights[c] * column[k], column, sums[k], rows.length);
        }
      }
    }
  }
}
