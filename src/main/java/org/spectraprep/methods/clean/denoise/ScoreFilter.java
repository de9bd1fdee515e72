package org.spectraprep.methods.clean.denoise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.spectraprep.methods.Survey;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;

/**
 * Draws each score towards what is expected of it, as far as noise accounts for the difference. In
 * a map that is the mean of the neighbours (Lee's filter, 1980), so that a change too faint for one
 * pixel survives in a region, while an edge raises the local variance and is left alone. Elsewhere
 * it is 0 (Wiener's filter).
 */
public final class ScoreFilter {
  /** In pixels. The mean then has an eighteenth of the noise variance. */
  private static final double SIGMA = 1.2;

  private static final int RADIUS = 3;

  /** A score this many noise sd from what is expected is real, however seldom that occurs. */
  private static final double CLEAR = 3;

  /** In noise variances. Stronger shapes would hardly be changed. */
  private static final double STRONG = 50;

  /** The score images take no more than 24 MB. */
  private static final int MAX_VALUES = 6 << 20;

  private static final double[] KERNEL =
      IntStream.rangeClosed(-RADIUS, RADIUS)
          .mapToDouble(d -> Math.exp(-0.5 * d * d / (SIGMA * SIGMA)))
          .toArray();

  private final Subspace subspace;
  private final Geometry geometry;

  /** The shapes that have a score image, the weakest first. */
  private final int[] pooled;

  private final float[][] images;

  /** One over each pixel's noise variance; 0 where it has no data. */
  private final float[] weights;

  private ScoreFilter(Subspace subspace, Geometry geometry, int[] pooled) {
    this.subspace = subspace;
    this.geometry = geometry;
    this.pooled = pooled;
    images = new float[pooled.length][geometry.pixels()];
    weights = new float[pooled.length == 0 ? 0 : geometry.pixels()];
  }

  /** For spectra whose positions mean nothing. */
  public static ScoreFilter ofSet(Subspace subspace) {
    return new ScoreFilter(subspace, Geometry.of(1, 1), new int[0]);
  }

  /** For the spectra of this map and no other. It takes one pass over them. */
  public static ScoreFilter ofMap(Subspace subspace, Survey map) {
    int[] pooled =
        weak(subspace)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> subspace.powers()[k]))
            .limit(Math.max(0, MAX_VALUES / map.geometry().pixels() - 1))
            .mapToInt(k -> k)
            .toArray();
    ScoreFilter filter = new ScoreFilter(subspace, map.geometry(), pooled);
    if (pooled.length > 0) {
      map.reduce(filter::enter, Integer::sum);
    }
    return filter;
  }

  /** Whether pixels have neighbours all round. A row may as well be a set of unrelated samples. */
  public static boolean isMap(Geometry geometry) {
    return Math.min(geometry.width(), geometry.height()) >= 3;
  }

  /** Whether the score images of some weak shapes did not fit in memory. */
  public boolean isCapped() {
    return pooled.length < weak(subspace).count();
  }

  private static IntStream weak(Subspace subspace) {
    return IntStream.range(0, subspace.rank()).filter(k -> subspace.powers()[k] < STRONG);
  }

  private int enter(Tile tile) {
    double[][] scores = subspace.scores(tile);
    double[] noise = subspace.scoreNoise(tile, scores);
    for (int p = 0; p < noise.length; p++) {
      weights[tile.pixels()[p]] = (float) (1 / noise[p]);
      for (int i = 0; i < pooled.length; i++) {
        images[i][tile.pixels()[p]] = (float) scores[pooled[i]][p];
      }
    }
    for (int column : Subspace.blankColumns(tile)) {
      weights[tile.pixels()[column]] = 0;
    }
    return tile.width();
  }

  /** Shrinks {@code scores[shape][column]} in place, and returns the variance left in each. */
  double[][] shrink(double[][] scores, double[] noise, int[] pixels) {
    double power = subspace.noise().correlation().power(0);
    double[][] left = new double[scores.length][noise.length];
    Prior[] priors = new Prior[scores.length];
    for (int p = 0; p < noise.length; p++) {
      double variance = noise[p];
      Arrays.setAll(
          priors, k -> new Prior(0, Math.max(0, subspace.powers()[k] / power - 1) * variance, 0));
      if (pooled.length > 0 && weights[pixels[p]] > 0) {
        poolNeighbors(pixels[p], priors);
      }
      for (int k = 0; k < scores.length; k++) {
        double distance = scores[k][p] - priors[k].mean();
        double doubt = CLEAR * CLEAR * variance / (distance * distance + Double.MIN_NORMAL);
        double gain =
            Math.max(priors[k].spread() / (priors[k].spread() + variance), 1 - doubt * doubt);
        scores[k][p] = priors[k].mean() + gain * distance;
        left[k][p] = gain * variance + (1 - gain) * priors[k].meanVariance();
      }
    }
    return left;
  }

  /** What a score is expected to be, the variance of true scores about that, and its own noise. */
  private record Prior(double mean, double spread, double meanVariance) {}

  private void poolNeighbors(int pixel, Prior[] priors) {
    int[] near = new int[KERNEL.length * KERNEL.length];
    double[] shares = new double[near.length];
    int count = 0;
    double total = 0;
    double noise = 0;
    double meanNoise = 0;
    for (int dy = -RADIUS; dy <= RADIUS; dy++) {
      for (int dx = -RADIUS; dx <= RADIUS; dx++) {
        int other = geometry.neighbor(pixel, dx, dy);
        if (other >= 0 && weights[other] > 0) {
          double nearness = KERNEL[dx + RADIUS] * KERNEL[dy + RADIUS];
          near[count] = other;
          shares[count] = nearness * weights[other];
          total += shares[count++];
          noise += nearness;
          meanNoise += nearness * nearness * weights[other];
        }
      }
    }
    for (int i = 0; i < pooled.length; i++) {
      float[] image = images[i];
      double sum = 0;
      double squares = 0;
      for (int q = 0; q < count; q++) {
        double weighted = shares[q] * image[near[q]];
        sum += weighted;
        squares += weighted * image[near[q]];
      }
      double mean = sum / total;
      priors[pooled[i]] =
          new Prior(
              mean,
              Math.max(0, (squares - noise) / total - mean * mean),
              meanNoise / total / total);
    }
  }
}
