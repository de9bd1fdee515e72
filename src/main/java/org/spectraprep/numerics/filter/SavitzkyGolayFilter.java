package org.spectraprep.numerics.filter;

import java.util.stream.IntStream;
import org.spectraprep.numerics.LinearFilter;
import org.spectraprep.numerics.fit.Polynomials;
import org.spectraprep.numerics.simd.Rows;

/** Local polynomial smoothing by channel index. The end windows' own fits serve the ends. */
public final class SavitzkyGolayFilter {
  private final double[][] basis;
  private final double[] central;

  /** The window is odd and longer than the order. */
  public SavitzkyGolayFilter(int window, int order) {
    basis = Polynomials.orthonormal(IntStream.range(0, window).asDoubleStream().toArray(), order);
    central = weightsAt(window / 2);
  }

  /** The filter for spectra of this length, which is at least a window. */
  public LinearFilter over(int channels) {
    return new LinearFilter(
        channels,
        channel -> {
          int start = windowStart(channel, channels);
          return new LinearFilter.Taps(start, weights(channel - start));
        });
  }

  private int windowStart(int channel, int channels) {
    return Math.max(0, Math.min(channel - central.length / 2, channels - central.length));
  }

  private double[] weights(int position) {
    return position == central.length / 2 ? central : weightsAt(position);
  }

  private double[] weightsAt(int position) {
    double[] weights = new double[basis[0].length];
    for (double[] polynomial : basis) {
      Rows.addScaled(polynomial[position], polynomial, weights, weights.length);
    }
    return weights;
  }
}
