package org.spectraprep.methods.normalize;

import java.util.List;
import java.util.stream.IntStream;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * The statistics of some values that a {@link Rescaling} goes by.
 *
 * @param count how many values there are
 * @param mean their mean
 * @param squares the sum of squared distances from the mean
 * @param min the smallest
 * @param max the largest
 */
public record Summary(long count, double mean, double squares, double min, double max) {
  /** Of each spectrum. */
  static List<Summary> ofColumns(Tile tile) {
    int width = tile.width();
    double[] means = Rows.columnMeans(tile.rows(), width);
    double[] squares = new double[width];
    double[] distances = new double[width];
    double[] min = tile.row(0).clone();
    double[] max = tile.row(0).clone();
    for (double[] row : tile.rows()) {
      Rows.subtract(row, means, distances, width);
      Rows.addProduct(distances, distances, squares, width);
      widen(row, min, max);
    }
    return IntStream.range(0, width)
        .mapToObj(p -> new Summary(tile.channels(), means[p], squares[p], min[p], max[p]))
        .toList();
  }

  static Summary of(double[] values) {
    double sum = 0;
    double min = values[0];
    double max = values[0];
    for (double value : values) {
      sum += value;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    double mean = sum / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return new Summary(values.length, mean, squares, min, max);
  }

  /** The population standard deviation; exactly 0 for equal values, however their mean rounds. */
  public double deviation() {
    return max > min ? Math.sqrt(squares / count) : 0;
  }

  Summary and(Summary other) {
    long total = count + other.count;
    double shift = other.mean - mean;
    return new Summary(
        total,
        mean + shift * other.count / total,
        squares + other.squares + shift * shift * count * other.count / total,
        Math.min(min, other.min),
        Math.max(max, other.max));
  }

  private static void widen(double[] row, double[] min, double[] max) {
    for (int p = 0; p < row.length; p++) {
      min[p] = Math.min(min[p], row[p]);
      max[p] = Math.max(max[p], row[p]);
    }
  }
}
