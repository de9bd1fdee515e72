package org.spectraprep.methods.smooth;

import java.util.Arrays;
import org.spectraprep.numerics.filter.Fourier;
import org.spectraprep.numerics.simd.Mirror;
import org.spectraprep.numerics.stats.Robust;

/** Continues a spectrum past its ends, with its noise and without a kink. */
final class Ends {

  /** Enough for a median that a spike does not move, and still near the end. */
  private static final int SLOPE_CHANNELS = 8;

  private Ends() {}

  /** The mirror image on each side, sheared so that it carries on the slope at that end. */
  static double[] pad(double[] values, int margin) {
    int size = values.length;
    int stretch = Math.min(SLOPE_CHANNELS, size / 2);
    double first = slope(values, 0, stretch);
    double last = slope(values, size - 2 * stretch, stretch);
    double[] padded = Mirror.pad(values, margin, margin);
    for (int i = 1; i <= margin; i++) {
      padded[margin - i] -= first * (i + Mirror.index(-i, size));
      padded[margin + size - 1 + i] += last * (i + Mirror.index(-i, size));
    }
    return padded;
  }

  /**
   * The spectrum, and after it a smooth way back to its start, on a length fit for {@link Fourier}.
   */
  static double[] periodic(double[] values, int leastMargin) {
    int size = values.length;
    int margin = Fourier.lengthFor(size + leastMargin) - size;
    double[] padded = pad(values, margin);
    double[] period = Arrays.copyOf(values, size + margin);
    for (int i = 0; i < margin; i++) {
      double share = 0.5 - 0.5 * Math.cos(Math.PI * (i + 0.5) / margin);
      period[size + i] = (1 - share) * padded[margin + size + i] + share * padded[i];
    }
    return period;
  }

  /** From the medians of two stretches, so that a spike does not tilt it. */
  private static double slope(double[] values, int from, int stretch) {
    return stretch == 0
        ? 0
        : (Robust.median(Arrays.copyOfRange(values, from + stretch, from + 2 * stretch))
                - Robust.median(Arrays.copyOfRange(values, from, from + stretch)))
            / stretch;
  }
}
