package org.spectraprep.methods.baseline.support;

import java.util.Arrays;
import org.spectraprep.numerics.fit.Line;
import org.spectraprep.numerics.stats.Robust;

/**
 * Continues spectra past their ends along straight lines, so that a window there sees the slope go
 * on. A least-squares line would be tilted by a band near the end; this one rests on medians.
 */
public final class Padding {
  /** The highest of so many channels tops the noise at an end, yet lies low on a band beside it. */
  private static final int OUTERMOST = 5;

  private Padding() {}

  /** The rows with {@code length} more at each end. The given rows are shared. */
  public static double[][] extend(double[][] rows, int length) {
    int size = rows.length;
    int width = rows[0].length;
    int block = Math.max(1, Math.min(length / 2, size / 3));
    double[][] padded = new double[size + 2 * length][];
    Arrays.setAll(
        padded, c -> c >= length && c < length + size ? rows[c - length] : new double[width]);
    double[] head = new double[3 * block];
    double[] tail = new double[3 * block];
    for (int p = 0; p < width; p++) {
      for (int c = 0; c < head.length; c++) {
        head[c] = rows[c][p];
        tail[c] = rows[size - 1 - c][p];
      }
      Line before = fromEnd(head, block);
      Line after = fromEnd(tail, block);
      for (int i = 1; i <= length; i++) {
        padded[length - i][p] = before.at(-i);
        padded[length + size - 1 + i][p] = after.at(-i);
      }
    }
    return padded;
  }

  public static double[][] trim(double[][] padded, int length) {
    return Arrays.copyOfRange(padded, length, padded.length - length);
  }

  private static Line fromEnd(double[] values, int block) {
    double[] medians = new double[3];
    Arrays.setAll(
        medians, b -> Robust.median(Arrays.copyOfRange(values, b * block, (b + 1) * block)));
    // A band can only raise a block, so the lower of the two slopes is the background's.
    double slope = Math.min(medians[1] - medians[0], (medians[2] - medians[0]) / 2) / block;
    double level = medians[0] - slope * (block - 1) / 2;
    // A first block that stands above both the very end and the trend further in holds a band.
    double toSecond = block + (block - 1) / 2.0;
    double trend = medians[1] + Math.max(0, medians[1] - medians[2]) * toSecond / block;
    double outermost =
        Arrays.stream(values, 0, Math.min(OUTERMOST, values.length)).max().orElseThrow();
    double highest = Math.max(trend, outermost);
    return level <= highest
        ? new Line(level, slope)
        : new Line(highest, (medians[1] - highest) / toSecond);
  }
}
