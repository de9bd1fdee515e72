package org.spectraprep.methods.clean.denoise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spectraprep.methods.StepContext;
import org.spectraprep.methods.Survey;
import org.spectraprep.numerics.filter.BoxBlur;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.numerics.linalg.Vectors;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.numerics.stats.Pca;
import org.spectraprep.numerics.stats.WhitenedSvd;
import org.spectraprep.spectra.Geometry;
import org.spectraprep.spectra.Tile;
import org.spectraprep.spectra.Transpose;

/**
 * Shapes that are too faint for single pixels to reveal: the derivatives of the known ones, which
 * describe small shifts, and the leading components of what is left in blocks of pixels. They are
 * added without a test, since one that holds only noise costs a thousandth of the noise variance.
 */
public final class FaintShapes {
  /** Later shapes are so weak that their shifts cannot matter. */
  private static final int MAX_DERIVATIVES = 10;

  /** In pixels. A block has a quarter of the noise, and still fits in a small region. */
  private static final int BLOCK_SIDE = 4;

  /** One shape for so many blocks keeps the added noise the same in a map of any size. */
  private static final int BLOCKS_PER_SHAPE = 16;

  private static final int MAX_POOLED_SHAPES = 8;

  /** In a pixel's noise sd. A particle must not pass for a feature of its block. */
  private static final double CLIP = 3;

  /** Spectrometers resolve a few hundred bands across their range, so finer detail is noise. */
  private static final double BLUR_PER_CHANNEL = 1 / 450.0;

  private final Subspace subspace;
  private final double[][] shapesByChannel;
  private final Geometry geometry;
  private final int across;
  private final int down;
  private final int deep;

  private FaintShapes(Subspace subspace, Geometry geometry) {
    this.subspace = subspace;
    this.geometry = geometry;
    int channels = subspace.channelSd().length;
    shapesByChannel = Transpose.of(subspace.shapes(), channels);
    int most = Pca.sampleSize(channels) / 2;
    double side = Math.max(BLOCK_SIDE, Math.sqrt((double) geometry.pixels() / most));
    across = (int) Math.max(1, Math.round(geometry.width() / side));
    down = (int) Math.max(1, Math.round(geometry.height() / side));
    deep = Math.max(1, Math.min(geometry.layers(), most / (across * down)));
  }

  /** The subspace with the faint shapes of this map after its own. It takes one pass. */
  public static Subspace addedTo(
      Subspace subspace, WhitenedSample sample, Survey map, StepContext context) {
    double[] x = map.axis().values();
    Subspace shifting =
        subspace.with(
            Arrays.stream(subspace.shapes())
                .limit(MAX_DERIVATIVES)
                .map(shape -> sample.overNoise(derivative(x, shape)))
                .toArray(double[][]::new),
            sample);
    List<double[]> known = Arrays.stream(shifting.shapes()).map(sample::overNoise).toList();
    Map<Integer, double[]> sums =
        map.reduce(new FaintShapes(subspace, map.geometry())::pool, FaintShapes::merge);
    List<double[]> blocks = new ArrayList<>();
    for (double[] sum : sums.values()) {
      context.stopIfCancelled();
      double[] block = Vectors.times(1 / Math.sqrt(sum[x.length]), Arrays.copyOf(sum, x.length));
      Vectors.orthogonalize(block, known);
      blocks.add(lowPass(block));
    }
    int count = Math.min(MAX_POOLED_SHAPES, blocks.size() / BLOCKS_PER_SHAPE + 1);
    return shifting.with(
        new WhitenedSvd(blocks.toArray(double[][]::new), subspace.channelSd(), new double[0])
            .leading(count, context::stopIfCancelled)
            .vectors(),
        sample);
  }

  /** By block, the weighted sum of its pixels' residuals, and last the sum of their weights. */
  private Map<Integer, double[]> pool(Tile tile) {
    int width = tile.width();
    int channels = tile.channels();
    double[][] scores = subspace.scores(tile);
    double[] noise = subspace.scoreNoise(tile, scores);
    double[][] rest = Matrices.times(shapesByChannel, scores, width);
    int[] blank = Subspace.blankColumns(tile);
    for (int c = 0; c < channels; c++) {
      Rows.subtract(tile.row(c), rest[c], rest[c], width);
      Rows.scale(1 / subspace.channelSd()[c], rest[c], rest[c], width);
    }
    double[][] residuals = Transpose.of(rest, width);
    Map<Integer, double[]> sums = new TreeMap<>();
    for (int p = 0; p < width; p++) {
      if (Arrays.binarySearch(blank, p) < 0) {
        double[] sum = sums.computeIfAbsent(block(tile.pixels()[p]), b -> new double[channels + 1]);
        addClipped(residuals[p], CLIP * Math.sqrt(noise[p]), 1 / noise[p], sum);
        sum[channels] += 1 / noise[p];
      }
    }
    return sums;
  }

  /** The blocks lie symmetrically, so that a map turned round has the same ones. */
  private int block(int pixel) {
    int column = (int) ((geometry.x(pixel) + 0.5) * across / geometry.width());
    int row = (int) ((geometry.y(pixel) + 0.5) * down / geometry.height());
    int layer = pixel / geometry.planeSize();
    return ((int) ((long) layer * deep / geometry.layers()) * down + row) * across + column;
  }

  private static void addClipped(double[] values, double limit, double weight, double[] sum) {
    for (int c = 0; c < values.length; c++) {
      sum[c] += weight * Math.max(-limit, Math.min(limit, values[c]));
    }
  }

  private static Map<Integer, double[]> merge(
      Map<Integer, double[]> sums, Map<Integer, double[]> others) {
    others.forEach(
        (block, other) -> {
          double[] sum = sums.putIfAbsent(block, other);
          if (sum != null) {
            Rows.add(other, sum, sum.length);
          }
        });
    return sums;
  }

  /** Blurring twice, the second time what the first took away, keeps the height of a band. */
  private static double[] lowPass(double[] values) {
    double sigma = BLUR_PER_CHANNEL * values.length;
    double[] smooth = BoxBlur.apply(values, sigma);
    Rows.subtract(values, smooth, values, values.length);
    Rows.add(BoxBlur.apply(values, sigma), smooth, smooth.length);
    return smooth;
  }

  private static double[] derivative(double[] x, double[] values) {
    double[] slopes = new double[x.length];
    for (int c = 0; c < x.length; c++) {
      int before = Math.max(0, c - 1);
      int after = Math.min(x.length - 1, c + 1);
      slopes[c] =
          x[after] > x[before] ? (values[after] - values[before]) / (x[after] - x[before]) : 0;
    }
    return slopes;
  }
}
