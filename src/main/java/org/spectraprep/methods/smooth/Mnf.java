package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.methods.LearningStep;
import org.spectraprep.methods.SpectrumStep;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.filter.GaussianFilter;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.NoiseEstimates;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.spectra.Tile;

/**
 * Minimum noise fraction (Green et al. 1988), in its form as principal components of spectra scaled
 * by their noise. The noise of different channels is taken as independent, which keeps the time
 * linear in their number.
 *
 * @param components 0 keeps those that stand above the noise
 */
public record Mnf(int components) implements LearningStep {

  /** The first frees the noise estimate of the signal, and the second of the first guess. */
  private static final int REFINEMENTS = 2;

  /** So many give each channel's noise to 3%. */
  private static final int MAX_SPECTRA = 600;

  /** The values pooled, over spectra and then nearby channels, for one channel's noise. */
  private static final double POOL = 60;

  public Mnf {
    Rank.require(components);
  }

  @Override
  public SpectrumStep learn(Survey spectra, StepContext context) {
    int count = Rank.countSpectra(spectra);
    double[] sd =
        noise(
            spectra.sample(Math.min(MAX_SPECTRA, Pca.sampleSize(spectra.axis().size()))), context);
    double[] inverse = inverse(sd);
    Pca pca = Rank.learn(spectra, tile -> scaled(tile, inverse), components, count, context);
    return (tile, applying) -> scaled(tile.withRows(pca.project(scaled(tile, inverse).rows())), sd);
  }

  /**
   * Differences between successive spectra also hold signal, above all in an unordered set. So they
   * are only the start, and the noise is what the components then leave.
   */
  private static double[] noise(Tile sample, StepContext context) {
    int count = sample.width();
    double[] sd =
        pooled(
            Arrays.stream(sample.rows())
                .mapToDouble(row -> Math.pow(NoiseEstimates.fromFirstDifferences(row), 2))
                .toArray(),
            count);
    for (int round = 0; round < REFINEMENTS; round++) {
      double[][] rows = scaled(sample, inverse(sd)).rows();
      Pca pca = Rank.signal(Pca.of(rows, Rank.MOST / 2, context::stopIfCancelled), count);
      double[][] errors = pca.project(rows);
      double[] variances = new double[sd.length];
      for (int c = 0; c < sd.length; c++) {
        Rows.subtract(rows[c], errors[c], errors[c], count);
        double leverage = 0;
        for (double[] loading : pca.loadings()) {
          leverage += loading[c] * loading[c];
        }
        variances[c] =
            sd[c]
                * sd[c]
                * Vectors.dot(errors[c], errors[c])
                / count
                / Math.pow(Math.max(0.01, 1 - leverage), 2);
      }
      sd = pooled(variances, count);
    }
    return sd;
  }

  /** Standard deviations, kept above 0 where a channel is constant. */
  private static double[] pooled(double[] variances, int count) {
    double[] pooled =
        count < POOL ? GaussianFilter.mirrored(POOL / count / 2).apply(variances) : variances;
    double floor = 1e-8 * Vectors.sum(pooled) / pooled.length;
    return Arrays.stream(pooled).map(v -> floor > 0 ? Math.sqrt(Math.max(floor, v)) : 1).toArray();
  }

  private static double[] inverse(double[] values) {
    return Arrays.stream(values).map(v -> 1 / v).toArray();
  }

  private static Tile scaled(Tile spectra, double[] factors) {
    Tile result = spectra.blank();
    for (int c = 0; c < factors.length; c++) {
      Rows.scale(factors[c], spectra.row(c), result.row(c), spectra.width());
    }
    return result;
  }
}
