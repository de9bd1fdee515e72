package org.spectraprep.methods.detector;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spectraprep.numerics.stats.Robust;
import org.spectraprep.spectra.Tile;

/** Finds the spectra among repeats that are no repeat, as a dark taken with the shutter open. */
final class Strays {
  /** Of two spectra that differ, neither is the odd one. */
  private static final int MIN_REPEATS = 3;

  /**
   * Times the usual distance from the median spectrum. The pixels of a measured map reached 4, and
   * darks of different exposure 15.
   */
  private static final double FAR = 20;

  private Strays() {}

  /** Tells a stray by a sample of the repeats, which may hold NaN. */
  static Predicate<double[]> among(Tile sample) {
    if (sample.width() < MIN_REPEATS) {
      return y -> false;
    }
    double[] typical = Arrays.stream(sample.rows()).mapToDouble(Strays::median).toArray();
    double usual =
        median(Arrays.stream(sample.spectra()).mapToDouble(y -> distance(y, typical)).toArray());
    return y -> usual > 0 && distance(y, typical) > FAR * usual;
  }

  /** A median, so that a cosmic ray makes no stray. */
  private static double distance(double[] y, double[] typical) {
    return median(
        IntStream.range(0, y.length).mapToDouble(c -> Math.abs(y[c] - typical[c])).toArray());
  }

  private static double median(double[] values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
    return known.length == 0 ? Double.NaN : Robust.median(known);
  }
}
