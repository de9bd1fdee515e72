package org.spectraprep.methods.clean;

import java.util.Arrays;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.WorkRows;

/**
 * Means over runs of channels, from channel {@code from} up to {@code to}. The last may be short.
 */
record Binning(int from, int to, int length) {
  static Binning atMost(int count, int from, int to) {
    return new Binning(from, to, (to - from - 1) / count + 1);
  }

  int count() {
    return (to - from - 1) / length + 1;
  }

  double[] of(double[] values) {
    double[] means = new double[count()];
    for (int c = from; c < to; c++) {
      means[(c - from) / length] += values[c];
    }
    Arrays.setAll(means, bin -> means[bin] / size(bin));
    return means;
  }

  double[][] ofRows(double[][] rows) {
    int width = rows[0].length;
    double[][] means = WorkRows.zeros(count(), width);
    for (int c = from; c < to; c++) {
      int bin = (c - from) / length;
      Rows.addScaled(1.0 / size(bin), rows[c], means[bin], width);
    }
    return means;
  }

  /** The noise of each mean, from that of the channels. */
  double[] noise(double[] sd, NoiseCorrelation correlation) {
    double[] means = of(sd);
    Arrays.setAll(
        means, bin -> means[bin] * Math.sqrt(correlation.varianceOfSum(size(bin))) / size(bin));
    return means;
  }

  private int size(int bin) {
    return Math.min(length, to - from - bin * length);
  }
}
