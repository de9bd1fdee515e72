package org.spectraprep.numerics;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectraprep.numerics.linalg.Matrices;
import org.spectraprep.spectra.WorkRows;

/**
 * Makes each channel of a result a weighted sum of some consecutive channels of the input.
 *
 * @param size the channels of the result
 * @param taps gives the weights for a channel of the result
 */
public record LinearFilter(int size, IntFunction<Taps> taps) {
  /**
   * The weights of the input's channels from {@code start} on.
   *
   * @param start the first channel of the input that counts, from 0
   * @param weights one for each channel from there on
   */
  public record Taps(int start, double[] weights) {}

  /** The same filter with its weights worked out once, unless they would fill the memory. */
  public LinearFilter tabulated() {
    if ((long) size * taps.apply(size / 2).weights().length > 1 << 21) {
      return this;
    }
    Taps[] table = IntStream.range(0, size).mapToObj(taps).toArray(Taps[]::new);
    return new LinearFilter(size, channel -> table[channel]);
  }

  /**
   * Filters every column of a tile.
   *
   * @param rows the values, as {@code [channel][column]}
   */
  public double[][] apply(double[][] rows) {
    return apply(rows, () -> {});
  }

  /**
   * The same, calling {@code checkpoint} between channels so that a wide filter can be stopped.
   *
   * @param rows the values, as {@code [channel][column]}
   * @param checkpoint may throw to stop the work
   */
  public double[][] apply(double[][] rows, Runnable checkpoint) {
    int width = rows[0].length;
    double[][] result = WorkRows.zeros(size, width);
    for (int c = 0; c < size; c++) {
      if (c % 64 == 0) {
        checkpoint.run();
      }
      Taps at = taps.apply(c);
      Matrices.addCombination(at.weights(), rows, at.start(), result[c]);
    }
    return result;
  }

  /**
   * Filters one spectrum.
   *
   * @param values one for each channel of the input
   */
  public double[] apply(double[] values) {
    double[] result = new double[size];
    for (int c = 0; c < size; c++) {
      Taps at = taps.apply(c);
      double[] weights = at.weights();
      int start = at.start();
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * values[start + k];
      }
      result[c] = sum;
    }
    return result;
  }
}
