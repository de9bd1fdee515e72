package org.spectraprep.methods.baseline;

import java.util.Arrays;
import org.spectraprep.spectra.Require;

/**
 * The {@code lowest} points of each {@code block} of channels, as candidates for the baseline.
 *
 * @param block the channels in a block, more than a line is wide
 * @param lowest how many of each block are kept
 */
public record LowestPoints(int block, int lowest) {
  public LowestPoints {
    Require.between("block", block, 2, 100_000);
    Require.between("lowest", lowest, 1, block);
  }

  /** Their channels, ascending. A short last block gives its share; ties are all taken. */
  int[] of(double[] values) {
    int[] channels = new int[values.length];
    int count = 0;
    for (int start = 0; start < values.length; start += block) {
      int size = Math.min(block, values.length - start);
      double[] sorted = Arrays.copyOfRange(values, start, start + size);
      Arrays.sort(sorted);
      double limit = sorted[Math.max(1, Math.round((float) lowest * size / block)) - 1];
      for (int c = start; c < start + size; c++) {
        channels[count] = c;
        count += values[c] <= limit ? 1 : 0;
      }
    }
    return Arrays.copyOf(channels, count);
  }
}
