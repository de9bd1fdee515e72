package org.spectraprep.methods.normalize;

import java.util.Arrays;
import org.spectraprep.methods.StepContext;
import org.spectraprep.numerics.simd.Rows;
import org.spectraprep.spectra.Tile;

/**
 * Divides spectra by a size. One that is not positive gives NaN, never a flipped or endless value.
 */
final class Division {
  private Division() {}

  static double factor(double divisor) {
    return divisor > 0 ? 1 / divisor : Double.NaN;
  }

  static Tile of(Tile spectra, double[] divisors, StepContext context) {
    double[] factors = Arrays.stream(divisors).map(Division::factor).toArray();
    for (int p = 0; p < divisors.length; p++) {
      context.measure("divisor", spectra.pixels()[p], divisors[p]);
    }
    Tile scaled = spectra.blank();
    for (int c = 0; c < spectra.channels(); c++) {
      Rows.multiply(spectra.row(c), factors, scaled.row(c), spectra.width());
    }
    return scaled;
  }

  /**
   * Divides by a weighted sum. One that cancels but for rounding, as after centring, counts as 0.
   */
  static Tile bySum(Tile spectra, double[] weights, StepContext context) {
    int width = spectra.width();
    double[] sums = Rows.columnDots(spectra.rows(), weights, width);
    double[] sizes = new double[width];
    double[] term = new double[width];
    for (int c = 0; c < weights.length; c++) {
      Rows.scale(weights[c], spectra.row(c), term, width);
      Rows.addAbsolute(term, sizes, width);
    }
    // Terms that cancel to within a few roundings of float32 leave nothing to divide by.
    Arrays.setAll(sums, p -> Math.abs(sums[p]) > 1e-6 * sizes[p] ? sums[p] : 0);
    return of(spectra, sums, context);
  }
}
