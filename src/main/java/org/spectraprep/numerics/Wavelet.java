package org.spectraprep.numerics;

import java.util.Arrays;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.spectra.ParameterException;

/** An orthogonal discrete wavelet transform, with the signal mirrored at both ends. */
public final class Wavelet {
  private final double[] low;
  private final double[] high;

  private Wavelet(double[] scaling) {
    low = scaling;
    high = new double[low.length];
    Arrays.setAll(high, k -> (k % 2 == 0 ? 1 : -1) * low[low.length - 1 - k]);
  }

  /**
   * One of db1 to db10 (Daubechies) and sym2 to sym10 (Symlet).
   *
   * @param name such as sym8
   */
  public static Wavelet named(String name) {
    if (!name.matches("db([1-9]|10)|sym([2-9]|10)")) {
      throw new ParameterException(
          "wavelet must be one of db1 to db10 and sym2 to sym10, but is '" + name + "'.");
    }
    return new Wavelet(WaveletFilters.scaling(name));
  }

  public int filterLength() {
    return low.length;
  }

  /**
   * The deepest level at which some coefficient is still clear of the ends; may be 0.
   *
   * @param length the number of values in the signal
   */
  public int mostLevels(int length) {
    return Math.max(0, 31 - Integer.numberOfLeadingZeros(length / (low.length - 1)));
  }

  /**
   * The approximation, then the details from the coarsest level to the finest.
   *
   * @param values the signal
   * @param levels how many times to split it
   */
  public double[][] decompose(double[] values, int levels) {
    double[][] bands = new double[levels + 1][];
    bands[0] = values.clone();
    for (int band = levels; band > 0; band--) {
      double[] padded = Mirror.pad(bands[0], low.length - 2, low.length - 1);
      bands[band] = halve(padded, high);
      bands[0] = halve(padded, low);
    }
    return bands;
  }

  /**
   * The inverse of {@link #decompose}, for a signal of this length.
   *
   * @param bands the coefficients, in the order that {@link #decompose} gives
   * @param length the number of values in the signal
   */
  public double[] reconstruct(double[][] bands, int length) {
    double[] values = bands[0].clone();
    for (int band = 1; band < bands.length; band++) {
      double[] detail = bands[band];
      double[] padded = new double[2 * detail.length + low.length - 2];
      for (int k = low.length - 1; k >= 0; k--) {
        spread(low[k], values, high[k], detail, k, padded);
      }
      int size = band + 1 < bands.length ? bands[band + 1].length : length;
      values = Arrays.copyOfRange(padded, low.length - 2, low.length - 2 + size);
    }
    return values;
  }

  private static double[] halve(double[] padded, double[] filter) {
    double[] half = new double[(padded.length - filter.length) / 2 + 1];
    // With the taps outermost, the inner loop is long and has no chain of sums.
    for (int k = 0; k < filter.length; k++) {
      double tap = filter[k];
      for (int i = 0; i < half.length; i++) {
        half[i] += tap * padded[2 * i + k];
      }
    }
    return half;
  }

  private static void spread(
      double lowTap, double[] values, double highTap, double[] detail, int first, double[] padded) {
    for (int i = 0; i < detail.length; i++) {
      padded[2 * i + first] += values[i] * lowTap + detail[i] * highTap;
    }
  }
}
